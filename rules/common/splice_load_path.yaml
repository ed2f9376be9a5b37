# The ways in which a splice's plates can fail, and where its check stops.
elements: [column_splice]

links:
  link.flange-plate-compression:
    title: a flange plate in compression
    when: not butt_welded and s * P / 2 + M / z + 3 * M_y / b_p > 0
    rules: [splice.plate-compression]
    at: flange_plates
  link.flange-plate-buckling:
    title: the buckling of a flange plate
    when: plate_is_strut
    rules: [splice.plate-buckling]
    at: flange_plates
  link.flange-plate-tension:
    title: a flange plate in tension
    when: in_tension
    rules: [splice.plate-tension]
    at: flange_plates
  link.flange-plate-shear:
    title: a flange plate in shear
    when: not butt_welded and F_y > 0
    rules: [splice.flange-shear]
    at: flange_plates
  link.web-plate-shear:
    title: the web plates in shear
    when: not butt_welded and V > 0
    rules: [splice.web-shear]
    at: web_plates
  link.web-plate-bending:
    title: the bending of the web plates
    for_each: group
    when: group.on_web and V > 0 and (described or web_weld_is_twisted)
    rules: [splice.web-bending, splice.welded-web-bending]
    at: web_plates
  link.web-weld-twist:
    title: the twisting of the web plates' weld
    when: web_weld_is_twisted
    rules: [weld.web-eccentricity]
    at: weld
  link.offset-flanges:
    title: the step between flanges that miss each other
    when: step > 0 and step + t_shallow / 2 > t_deep and (butt_welded or machined)
    rules: [splice.bearing-plate, splice.butt-alignment]
    at: upper_column

not_covered:
  - say: Buckling of the spliced column, and the second-order moments that it puts on the splice
    when: P > 0 or M > 0
  - {say: Any offset between the axes of the spliced columns, when: unlike}
  - say: Welds through the packing of a splice
    when: flange_is_welded and max(step, default(packing, 0)) > 0
  # The peak shear on the whole plate is 1.5 times the mean, which covers smaller holes.
  - say: The net section of web plates, whose holes take over a third of their width
    for_each: group
    when: group.on_web and described and V > 0 and 3 * n_r * d_0 > web_plates.width
