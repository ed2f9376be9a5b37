# The keys and choices of each kind of file at 517778d. '!' is required.
design:
  $:
    format format=1 project code sections sections=sp6 sections=is808 load_factor parameters
    reactions $schema elements!
  $.reactions:
    file! vertical vertical=Y vertical=Z factored service dead live wind earthquake includes
    ignore_cases ignore_supports
  $.reactions.includes: live wind earthquake erection
  $.elements:
    type! type=slab_base type=gusseted_base type=pocket_base type=grillage type=column_splice
  slab_base:
    id! type! type=slab_base remarks steel steel=E250 steel=E300 steel=E350 steel=E410 steel=E450
    extra loads supports web_along web_along=X web_along=+X web_along=-X web_along=Y web_along=+Y
    web_along=-Y web_along=Z web_along=+Z web_along=-Z column! machined plate! pedestal anchors
    shear_key fasteners weld method method=cantilever method=effective_area stiffeners
  slab_base.steel: grade grade=E250 grade=E300 grade=E350 grade=E410 grade=E450 fy fu
  slab_base.loads:
    name kind! kind=service kind=factored kind=dead kind=live kind=wind kind=earthquake includes
    includes=live includes=wind includes=earthquake includes=erection axial moment moment_minor
    shear shear_minor torsion
  slab_base.column:
    section flange_plates shape shape=i shape=box depth width flange_thickness web_thickness facing
    facing=toes_in facing=back_to_back diameter wall
  slab_base.column.flange_plates: width! thickness!
  slab_base.plate: length! width! thickness!
  slab_base.pedestal: concrete length width grout permissible_bearing
  slab_base.anchors:
    diameter! grade grade=4.6 grade=4.8 grade=5.6 grade=5.8 grade=8.8 grade=10.9 embedment end
    end=straight end=bend end=hook end=plate plate_size edge_type edge_type=rolled edge_type=sheared
    along across positions
  slab_base.shear_key: width! length depth! thickness! grout_thickness
  slab_base.fasteners:
    type! type=rivet type=bolt type=hsfg diameter! grade grade=4.6 grade=4.8 grade=5.6 grade=5.8
    grade=8.8 grade=10.9 count rows pitch gauge edge end edge_type edge_type=rolled
    edge_type=sheared ply site slip_factor no_slip_at no_slip_at=ultimate no_slip_at=service
  slab_base.weld:
    type type=fillet type=butt size site electrode_fu flange_length web_length web_size
  slab_base.stiffeners: thickness! height weld across along
  slab_base.stiffeners.weld: type type=fillet type=butt size site electrode_fu
  gusseted_base:
    id! type! type=gusseted_base remarks steel steel=E250 steel=E300 steel=E350 steel=E410
    steel=E450 extra loads supports web_along web_along=X web_along=+X web_along=-X web_along=Y
    web_along=+Y web_along=-Y web_along=Z web_along=+Z web_along=-Z column! machined plate! pedestal
    anchors shear_key fasteners weld gusset!
  gusseted_base.steel: grade grade=E250 grade=E300 grade=E350 grade=E410 grade=E450 fy fu
  gusseted_base.loads:
    name kind! kind=service kind=factored kind=dead kind=live kind=wind kind=earthquake includes
    includes=live includes=wind includes=earthquake includes=erection axial moment moment_minor
    shear shear_minor torsion
  gusseted_base.column:
    section flange_plates shape shape=i shape=box depth width flange_thickness web_thickness facing
    facing=toes_in facing=back_to_back diameter wall
  gusseted_base.column.flange_plates: width! thickness!
  gusseted_base.plate: length! width! thickness!
  gusseted_base.pedestal: concrete length width grout permissible_bearing
  gusseted_base.anchors:
    diameter! grade grade=4.6 grade=4.8 grade=5.6 grade=5.8 grade=8.8 grade=10.9 embedment end
    end=straight end=bend end=hook end=plate plate_size edge_type edge_type=rolled edge_type=sheared
    along across positions
  gusseted_base.shear_key: width! length depth! thickness! grout_thickness
  gusseted_base.fasteners:
    type! type=rivet type=bolt type=hsfg diameter! grade grade=4.6 grade=4.8 grade=5.6 grade=5.8
    grade=8.8 grade=10.9 count rows pitch gauge edge end edge_type edge_type=rolled
    edge_type=sheared ply site slip_factor no_slip_at no_slip_at=ultimate no_slip_at=service
  gusseted_base.weld:
    type type=fillet type=butt size site electrode_fu flange_length web_length web_size
  gusseted_base.gusset: thickness! height angle
  pocket_base:
    id! type! type=pocket_base remarks steel steel=E250 steel=E300 steel=E350 steel=E410 steel=E450
    extra loads supports web_along web_along=X web_along=+X web_along=-X web_along=Y web_along=+Y
    web_along=-Y web_along=Z web_along=+Z web_along=-Z column! end_plate! connectors end_cover
    pedestal
  pocket_base.steel: grade grade=E250 grade=E300 grade=E350 grade=E410 grade=E450 fy fu
  pocket_base.loads:
    name kind! kind=service kind=factored kind=dead kind=live kind=wind kind=earthquake includes
    includes=live includes=wind includes=earthquake includes=erection axial moment moment_minor
    shear shear_minor torsion
  pocket_base.column:
    section flange_plates shape shape=i shape=box depth width flange_thickness web_thickness facing
    facing=toes_in facing=back_to_back diameter wall
  pocket_base.column.flange_plates: width! thickness!
  pocket_base.end_plate: length! width!
  pocket_base.connectors: count! diameter! length! spacing
  pocket_base.pedestal: concrete length width grout permissible_bearing
  grillage:
    id! type! type=grillage remarks steel steel=E250 steel=E300 steel=E350 steel=E410 steel=E450
    extra loads supports web_along web_along=X web_along=+X web_along=-X web_along=Y web_along=+Y
    web_along=-Y web_along=Z web_along=+Z web_along=-Z columns! tiers! footing encasement separators
    soil pedestal
  grillage.steel: grade grade=E250 grade=E300 grade=E350 grade=E410 grade=E450 fy fu
  grillage.loads:
    name kind! kind=service kind=factored kind=dead kind=live kind=wind kind=earthquake includes
    includes=live includes=wind includes=earthquake includes=erection axial moment moment_minor
    shear shear_minor torsion
  grillage.columns: id position plate!
  grillage.columns.plate: length! width!
  grillage.tiers: section! count! length! width!
  grillage.tiers.section: depth! width! web_thickness! flange_thickness! root_radius
  grillage.footing: length! width!
  grillage.encasement: concrete aggregate cover painted
  grillage.soil: bearing_capacity friction
  grillage.pedestal: concrete length width grout permissible_bearing
  column_splice:
    id! type! type=column_splice remarks steel steel=E250 steel=E300 steel=E350 steel=E410
    steel=E450 extra loads supports web_along web_along=X web_along=+X web_along=-X web_along=Y
    web_along=+Y web_along=-Y web_along=Z web_along=+Z web_along=-Z column! upper_column machined
    flange_plates web_plates bearing_plate packing fasteners web_fasteners weld member_capacity
  column_splice.steel: grade grade=E250 grade=E300 grade=E350 grade=E410 grade=E450 fy fu
  column_splice.loads:
    name kind! kind=service kind=factored kind=dead kind=live kind=wind kind=earthquake includes
    includes=live includes=wind includes=earthquake includes=erection axial moment moment_minor
    shear shear_minor torsion
  column_splice.column:
    section flange_plates shape shape=i shape=box depth width flange_thickness web_thickness facing
    facing=toes_in facing=back_to_back diameter wall
  column_splice.column.flange_plates: width! thickness!
  column_splice.upper_column:
    section flange_plates shape shape=i shape=box depth width flange_thickness web_thickness facing
    facing=toes_in facing=back_to_back diameter wall
  column_splice.upper_column.flange_plates: width! thickness!
  column_splice.flange_plates: width! thickness!
  column_splice.web_plates: count! width! thickness!
  column_splice.bearing_plate: thickness!
  column_splice.fasteners:
    type! type=rivet type=bolt type=hsfg diameter! grade grade=4.6 grade=4.8 grade=5.6 grade=5.8
    grade=8.8 grade=10.9 count rows pitch gauge edge end edge_type edge_type=rolled
    edge_type=sheared ply site slip_factor no_slip_at no_slip_at=ultimate no_slip_at=service
  column_splice.web_fasteners:
    type! type=rivet type=bolt type=hsfg diameter! grade grade=4.6 grade=4.8 grade=5.6 grade=5.8
    grade=8.8 grade=10.9 count rows pitch gauge edge end edge_type edge_type=rolled
    edge_type=sheared ply site slip_factor no_slip_at no_slip_at=ultimate no_slip_at=service
  column_splice.weld:
    type type=fillet type=butt size site electrode_fu flange_length web_length web_size
  column_splice.member_capacity: axial moment
ruleset:
  $:
    format! format=1 title! extends abstract standard loads loads=service loads=factored sections
    sections=sp6 sections=is808 caution
rules:
  $:
    elements elements=slab_base elements=gusseted_base elements=pocket_base elements=grillage
    elements=column_splice inputs parameters tables formulas steps combinations rules not_covered
  $.inputs.*:
    replaces elements elements=slab_base elements=gusseted_base elements=pocket_base
    elements=grillage elements=column_splice source label type type=number type=flag type=text unit
    range
  $.inputs.*.source:
    standard clause topic basis basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed
  $.parameters.*:
    replaces elements elements=slab_base elements=gusseted_base elements=pocket_base
    elements=grillage elements=column_splice source is label symbol unit of range stated notes
  $.parameters.*.source:
    standard clause topic basis basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed
  $.parameters.*.notes: when say!
  $.tables.*:
    replaces elements elements=slab_base elements=gusseted_base elements=pocket_base
    elements=grillage elements=column_splice source label key unit lookup lookup=exact lookup=linear
    lookup=up_to lookup=from rows unconfirmed
  $.tables.*.source:
    standard clause topic basis basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed
  $.formulas.*:
    replaces elements elements=slab_base elements=gusseted_base elements=pocket_base
    elements=grillage elements=column_splice source is label symbol unit of range stated notes
  $.formulas.*.source:
    standard clause topic basis basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed
  $.formulas.*.notes: when say!
  $.steps.*:
    replaces elements elements=slab_base elements=gusseted_base elements=pocket_base
    elements=grillage elements=column_splice source is label symbol unit of range stated notes
  $.steps.*.source:
    standard clause topic basis basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed
  $.steps.*.notes: when say!
  $.combinations.*:
    replaces elements elements=slab_base elements=gusseted_base elements=pocket_base
    elements=grillage elements=column_splice source rows
  $.combinations.*.source:
    standard clause topic basis basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed
  $.combinations.*.rows: dead live lateral
  $.rules.*:
    replaces elements elements=slab_base elements=gusseted_base elements=pocket_base
    elements=grillage elements=column_splice source title for_each whole loads loads=service
    loads=factored takes takes=compression takes=uplift takes=moment takes=moment_minor takes=shear
    takes=shear_minor takes=torsion when steps check require provided practice_when advice at help
    notes examples
  $.rules.*.source:
    standard clause topic basis basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed
  $.rules.*.steps.*:
    replaces elements elements=slab_base elements=gusseted_base elements=pocket_base
    elements=grillage elements=column_splice source is label symbol unit of range stated notes
  $.rules.*.steps.*.source:
    standard clause topic basis basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed
  $.rules.*.steps.*.notes: when say!
  $.rules.*.notes: when say!
  $.rules.*.examples:
    name! codes element element=slab_base element=gusseted_base element=pocket_base element=grillage
    element=column_splice given status! status=pass status=fail status=warning status=unchecked
    status=not_applicable status=error demand capacity utilisation
waivers:
  $: format! format=1 waivers!
  $.waivers: element! rule! reason! utilisation part file code
result:
  $:
    format! status! status=pass status=fail status=unchecked status=error version! counts! policy!
    designs! verdicts!
  $.policy: select! ignore! max_utilisation! strict! waivers! config! left_out! statements!
  $.policy.left_out: rule! status! count!
  $.designs: file! project! code! sections! load_factor! parameters! notes! not_covered!
  $.verdicts:
    element! part! code! rule! status! status=pass status=fail status=not_applicable
    status=unchecked status=error status=waived status=warning load! support demand! capacity! unit!
    utilisation! clause! basis! basis=code basis=practice evidence! evidence=text evidence=secondary
    evidence=unconfirmed title! message! help missing stated margin waiver location!
  $.verdicts.waiver: reason! utilisation!
  $.verdicts.location: file! line! sheet cell
