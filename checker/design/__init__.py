"""The typed description of a design: elements, loads, sections and grades."""
