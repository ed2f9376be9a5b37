"""The keys that describe the structure's earthquake design."""

from checker.model.fields import Flag, Model, optional


class Seismic(Model):
    """The earthquake settings of a file, any of which an element may override."""

    orthogonal: Flag | None = optional(
        "Each earthquake case acts with a share of each other one, in either sense"
    )
