"""A pad footing, whether it stands alone or under the pedestal of a steel base."""
