"""Plans, elevations and diagrams, drawn to scale from a design as SVG."""
