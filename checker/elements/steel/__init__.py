"""What the steel element types share: columns, sections, anchors, fasteners and welds."""
