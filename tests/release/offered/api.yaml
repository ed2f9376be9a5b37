# The Python API at 517778d. In a call, '=' has a default. An object is named by the path to it
# from surface.api_objects(), where a number picks from a sequence or from a mapping's values.
calls:
  Comparison: design editions baseline rows findings notes
  Design: file settings sections entries problems data locate linked= notes= warnings= contents=
  Fix: before after proposals original corrected
  InputError: "*problems"
  Location: file line= sheet= cell=
  Options: everything= short=
  Policy: select= ignore= max_utilisation= strict= waivers= config=
  Problem: location cause remedy= element=
  Rating: checked elements
  Result: designs= findings= policy= applied= left_out=
  Verdict:
    element part code rule status title message location clause basis evidence help= load= support=
    demand= capacity= unit= utilisation= minimum= missing= stated= notes= waiver= trace= accepted=
    margin=
  apply_policy: result policy * places=
  check: design code= * rules= progress=
  compare: design codes= * rules=
  fix: design code= * rules= progress=
  load: source * rules=
  rate: design code= * rules= progress=
  render: name result options=
objects:
  design:
    fields: file settings sections entries problems data locate linked notes warnings contents
    methods:
      locate: path
    attributes: elements
  result:
    fields: designs findings policy applied left_out
    methods:
      join: results
      status_of: verdicts
    attributes: blocking counts exit_code status verdicts
  comparison:
    fields: design editions baseline rows findings notes
    attributes: codes exit_code statuses
  rating:
    fields: checked elements
    attributes: exit_code
  fix:
    fields: before after proposals original corrected
    methods:
      content_for: path
    attributes: changes design exit_code
  options:
    fields: everything short
  error:
    attributes: problems
  design.settings:
    attributes: format project code sections load_factor parameters reactions
  result.applied:
    fields: select ignore max_utilisation strict waivers config
  rating.checked:
    fields: design ruleset verdicts parameters notes not_covered
  fix.corrected:
    fields: file text mark encoding
    methods:
      of: content file
    attributes: content
  design.elements.0:
    attributes:
      id type remarks steel extra loads supports web_along column machined plate pedestal anchors
      shear_key fasteners weld method stiffeners
  design.elements.1:
    attributes:
      id type remarks steel extra loads supports web_along column machined plate pedestal anchors
      shear_key fasteners weld gusset
  design.elements.2:
    attributes:
      id type remarks steel extra loads supports web_along column end_plate connectors end_cover
      pedestal
  design.elements.3:
    attributes:
      id type remarks steel extra loads supports web_along columns tiers footing encasement
      separators soil pedestal
  design.elements.4:
    attributes:
      id type remarks steel extra loads supports web_along column upper_column machined
      flange_plates web_plates bearing_plate packing fasteners web_fasteners weld member_capacity
  design.entries.0:
    fields: element path cases
  linked.warnings.0:
    fields: location cause remedy element
  result.verdicts.0:
    fields:
      element part code rule status title message location clause basis evidence help load support
      demand capacity unit utilisation minimum missing stated notes waiver trace accepted margin
    methods:
      with_note: note
    attributes: is_bad_input printed_utilisation severity
  comparison.rows.0:
    fields: element part rule title verdicts differences
    attributes: matters
  rating.checked.ruleset:
    methods:
      inherited: key
    attributes: built_in digest folder id lineage manifest paths
  rating.elements.0:
    fields: element multiplier at_most at_least limit loads incurable unchecked warnings
    attributes: rule
  fix.changes.0:
    fields: element key old new path location
  fix.proposals.0:
    fields: element failures changes steel_added obstacles
  design.elements.0.steel:
    attributes: grade fy fu
  design.elements.0.column:
    attributes:
      section flange_plates shape depth width flange_thickness web_thickness facing diameter wall
  design.elements.0.plate:
    attributes: length width thickness
  design.elements.0.pedestal:
    attributes: concrete length width grout permissible_bearing
  design.elements.0.anchors:
    attributes: diameter grade embedment end plate_size edge_type along across positions
  design.elements.0.weld:
    attributes: type size site electrode_fu flange_length web_length web_size
  design.elements.1.fasteners:
    attributes:
      type diameter grade count rows pitch gauge edge end edge_type ply site slip_factor no_slip_at
  design.elements.1.gusset:
    attributes: thickness height angle
  design.elements.2.end_plate:
    attributes: length width
  design.elements.2.connectors:
    attributes: count diameter length spacing
  design.elements.3.encasement:
    attributes: concrete aggregate cover painted
  design.elements.3.soil:
    attributes: bearing_capacity friction
  design.elements.4.flange_plates:
    attributes: width thickness
  design.elements.4.web_plates:
    attributes: count width thickness
  linked.warnings.0.location:
    fields: file line sheet cell
  rating.checked.ruleset.manifest:
    attributes: format title extends abstract standard loads sections caution
  design.elements.0.loads.0:
    attributes: name kind includes axial moment moment_minor shear shear_minor torsion
  design.elements.0.column.section:
    fields:
      table shape designation mass depth width web_thickness flange_thickness root_radius root_depth
      area elastic_modulus plastic_modulus assumed_lightest computed
    attributes: name
  design.elements.1.gusset.angle:
    fields: upright flat thickness
    attributes: name
  design.elements.3.loads.0:
    attributes: name kind includes axial moment moment_minor shear shear_minor torsion
  design.elements.3.columns.0:
    attributes: id position plate
  design.elements.3.tiers.0:
    attributes: section count length width
  design.entries.0.cases.0:
    fields: name kind forces contents support by_column title
    methods:
      times: factor
  design.elements.3.columns.0.plate:
    attributes: length width
  design.entries.0.cases.0.contents:
    fields: live wind earthquake erection converted unstated
  design.entries.0.cases.0.forces:
    fields: axial moment moment_minor shear shear_minor torsion
    methods:
      times: factor
      total: parts
