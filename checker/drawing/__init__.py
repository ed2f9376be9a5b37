"""Drawing primitives: views to scale, with dimensions and labels, as SVG."""
