"""A toy element type, with no drawing, no fix and no headings of its own."""
