# Which frames resist earthquake, and whether they are allowed. The zones are those of IS 1893:2016.
elements: [slab_base, gusseted_base, pocket_base, column_splice]
only_with: [seismic.frame, seismic.frame_minor, seismic.zone, loads.earthquake]

sources:
  scope_of_18168: {standard: "IS 18168:2023", clause: "1.3", evidence: secondary}

parameters:
  greatest_smf_height:
    is: 15 m
    label: Height below which a special moment frame may stand in zones IV and V
    source: scope_of_18168

formulas:
  either_frame_is:
    of: kind
    is: frame_z == kind or frame_y == kind
    label: The frame in either plane is of this kind
  is_special:
    of: frame
    is: frame == 'smf' or frame == 'scbf' or frame == 'ebf'
    label: A frame is one that IS 18168 covers

steps:
  # A plane whose frame is needed and not stated is left to seismic.system, which asks for it.
  frame_z: {is: "default(seismic.frame, 'gravity')", label: Frame in the plane of the web}
  frame_y: {is: "default(seismic.frame_minor, 'gravity')", label: Frame across the web}
  is_framed:
    is: frame_z != 'gravity' or frame_y != 'gravity'
    label: The column is in a frame that resists earthquake
  under_18168:
    is: (is_special(frame_z) or is_special(frame_y)) and default(seismic.is18168, false)
    label: IS 18168 applies

rules:
  seismic.system:
    title: The frame is allowed in its zone
    source: {clause: 12.7.1.1 and 12.10.1.1, evidence: text}
    formula: [ordinary_is_allowed, special_is_allowed]
    when: is_framed or lacks_frame or lacks_minor_frame
    steps:
      lacks_frame:
        is: >
          not given(seismic.frame)
          and (loads.have_earthquake or (given(seismic.zone) and not given(seismic.frame_minor)))
        label: There is an earthquake load or a zone, and no frame is stated
      lacks_minor_frame:
        is: loads.have_minor_earthquake and not given(seismic.frame_minor)
        label: There is an earthquake load across the web, and no frame is stated for it
      frames_are_stated:
        is: >
          (not lacks_frame or seismic.frame != 'gravity')
          and (not lacks_minor_frame or seismic.frame_minor != 'gravity')
        label: Each plane with an earthquake load has its frame stated
      high_zone:
        is: seismic.zone == 'IV' or seismic.zone == 'V'
        label: The zone is IV or V
      is_ordinary:
        is: either_frame_is('omf') or either_frame_is('ocbf')
        label: A frame is an ordinary one
      ordinary_is_allowed:
        is:
          - {when: high_zone, then: not is_ordinary}
          - {when: seismic.zone == 'III', then: not is_ordinary or seismic.importance <= 1}
          - otherwise: true
        label: Any ordinary frame is allowed in this zone
      special_is_allowed:
        is:
          - when: (is_special(frame_z) or is_special(frame_y)) and seismic.zone != 'II' and seismic.is18168
            then: within_18168
          - otherwise: true
        label: Any special frame is allowed in this zone
      within_18168:
        is: >
          not (either_frame_is('scbf') and seismic.zone == 'V')
          and not (either_frame_is('smf') and high_zone
                   and seismic.building_height >= greatest_smf_height)
        label: The frames are within the limits of IS 18168
        source: scope_of_18168
    require: frames_are_stated and ordinary_is_allowed and special_is_allowed
    notes:
      - when: lacks_frame or lacks_minor_frame
        say: A column outside the frames that resist earthquake has the frame 'gravity'.
    at: seismic.frame
    help: Use a kind of frame that the zone allows.
