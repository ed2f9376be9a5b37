"""A plain solver for the pressure under a plate, which shares nothing with the product's.

One load case at a time: clip the plate to the bearing zone, form the cracked section's
properties, solve for the stress plane, and repeat until it stops changing.
"""


def bearing_zone(plane, length, width):
    a, b, c = plane
    x, y = length / 2, width / 2
    corners = [(-x, -y), (x, -y), (x, y), (-x, y)]
    polygon = []
    for (x1, y1), (x2, y2) in zip(corners, corners[1:] + corners[:1], strict=True):
        q1, q2 = a + b * x1 + c * y1, a + b * x2 + c * y2
        if q1 >= 0:
            polygon.append((x1, y1))
        if q1 * q2 < 0:
            share = q1 / (q1 - q2)
            polygon.append((x1 + share * (x2 - x1), y1 + share * (y2 - y1)))
    return polygon


def section_properties(plane, length, width, anchors, anchor_area):
    area = sx = sy = ixx = ixy = iyy = 0.0
    polygon = bearing_zone(plane, length, width)
    for (x1, y1), (x2, y2) in zip(polygon, polygon[1:] + polygon[:1], strict=True):
        cross = x1 * y2 - x2 * y1
        area += cross / 2
        sx += (x1 + x2) * cross / 6
        sy += (y1 + y2) * cross / 6
        ixx += (x1 * x1 + x1 * x2 + x2 * x2) * cross / 12
        iyy += (y1 * y1 + y1 * y2 + y2 * y2) * cross / 12
        ixy += (x1 * y2 + 2 * x1 * y1 + 2 * x2 * y2 + x2 * y1) * cross / 24
    a, b, c = plane
    for x, y in anchors:
        if a + b * x + c * y < 0:
            area += anchor_area
            sx += anchor_area * x
            sy += anchor_area * y
            ixx += anchor_area * x * x
            ixy += anchor_area * x * y
            iyy += anchor_area * y * y
    return area, sx, sy, ixx, ixy, iyy


def resultants(plane, length, width, anchors, anchor_area):
    """The axial force and the two moments that a stress plane resists."""
    a, b, c = plane
    area, sx, sy, ixx, ixy, iyy = section_properties(plane, length, width, anchors, anchor_area)
    return area * a + sx * b + sy * c, sx * a + ixx * b + ixy * c, sy * a + ixy * b + iyy * c


def solve(axial, moment, moment_minor, length, width, anchors, anchor_area):
    """Return the stress plane (a, b, c) of a + b*x + c*y, its peak, and each anchor's tension."""
    plane = (1.0, 0.0, 0.0)
    for _ in range(100):
        area, sx, sy, ixx, ixy, iyy = section_properties(plane, length, width, anchors, anchor_area)
        x, y = sx / area, sy / area
        ixx, ixy, iyy = ixx - sx * x, ixy - sx * y, iyy - sy * y
        mx, my = moment - axial * x, moment_minor - axial * y
        determinant = ixx * iyy - ixy * ixy
        b = (mx * iyy - my * ixy) / determinant
        c = (my * ixx - mx * ixy) / determinant
        a = axial / area - b * x - c * y
        change = abs(a - plane[0]) + abs(b - plane[1]) * length + abs(c - plane[2]) * width
        plane = (a, b, c)
        if change <= 1e-10 * (abs(a) + abs(b) * length + abs(c) * width):
            peak = max(0.0, a + abs(b) * length / 2 + abs(c) * width / 2)
            return plane, peak, [anchor_area * max(0.0, -a - b * x - c * y) for x, y in anchors]
    raise ArithmeticError("no convergence")
