# The keys and types in each command's JSON at 517778d, when run in saved/.
check thin.yaml linked.csv:
  $: format:float status:str version:str counts:dict policy:dict designs:list verdicts:list
  $.counts:
    error:float fail:float unchecked:float warning:float waived:float pass:float
    not_applicable:float
  $.policy:
    select:list ignore:list max_utilisation strict:bool waivers config left_out:list statements:list
  $.designs:
    file:str code:str sections:str load_factor parameters:dict notes:list not_covered:list
    project:str
  $.designs.parameters: gamma_m0:str
  $.verdicts:
    element:str part code:str rule:str status:str clause:str basis:str evidence:str title:str
    message:str location:dict load:str demand:float capacity:float unit:str utilisation:float
    help:str stated:list support:str
  $.verdicts.location: file:str line:float cell:str
check office.yaml --config project/is800.toml:
  $: format:float status:str version:str counts:dict policy:dict designs:list verdicts:list
  $.counts:
    error:float fail:float unchecked:float warning:float waived:float pass:float
    not_applicable:float
  $.policy:
    select:list ignore:list max_utilisation:float strict:bool waivers:str config:str left_out:list
    statements:list
  $.policy.left_out: rule:str status:str count:float
  $.designs:
    file:str project code:str sections:str load_factor parameters:dict notes:list not_covered:list
  $.verdicts:
    element:str part code:str rule:str status:str demand:float capacity:float unit:str
    utilisation:float clause:str basis:str evidence:str title:str message:str location:dict help:str
    waiver:dict load:str stated:list margin:float
  $.verdicts.location: file:str line:float
  $.verdicts.waiver: reason:str utilisation:float
compare thin.yaml:
  $: format:float version:str baseline:str editions:list notes:list findings:list rules:list
  $.editions:
    file:str project code:str sections:str load_factor parameters:dict notes:list not_covered:list
    title:str status:str counts:dict
  $.editions.parameters: gamma_m0:str
  $.editions.counts:
    error:float fail:float unchecked:float warning:float waived:float pass:float
    not_applicable:float
  $.rules: part rule:str title:str verdicts:dict differences:list element:str
  $.rules.verdicts: is800_1962:dict is800_1984:dict is800_2007:dict is800_2007_wsm:dict
  $.rules.verdicts.is800_1962:
    part code:str rule:str status:str demand capacity unit utilisation clause:str basis:str
    evidence:str title:str message:str location:dict help:str element:str missing:list load:str
  $.rules.verdicts.is800_1962.location: file:str line:float
  $.rules.verdicts.is800_1984:
    part code:str rule:str status:str demand capacity unit utilisation clause:str basis:str
    evidence:str title:str message:str location:dict help:str element:str missing:list load:str
  $.rules.verdicts.is800_1984.location: file:str line:float
  $.rules.differences: codes:list against:str reasons:list
  $.rules.differences.reasons: kind:str text:str
  $.rules.verdicts.is800_2007:
    element:str part code:str rule:str status:str clause:str basis:str evidence:str title:str
    message:str location:dict load:str demand:float capacity:float unit:str utilisation:float
    help:str stated:list
  $.rules.verdicts.is800_2007.location: file:str line:float
  $.rules.verdicts.is800_2007_wsm:
    element:str part code:str rule:str status:str clause:str basis:str evidence:str title:str
    message:str location:dict help:str missing:list load:str demand:float capacity:float unit:str
    utilisation:float
  $.rules.verdicts.is800_2007_wsm.location: file:str line:float
fix thin.yaml:
  $:
    format:float status:str version:str file:str project code:str sections:str load_factor
    parameters:dict notes:list not_covered:list findings:list changes:list elements:list
    unchecked:list design:dict
  $.parameters: gamma_m0:str
  $.changes: element:str key:str path:list old:float new:float location:dict
  $.changes.location: file:str line:float
  $.elements: element:str mended:bool steel_added:float failures:list obstacles:list warnings:list
  $.elements.failures:
    element:str part code:str rule:str status:str load:str demand:float capacity:float unit:str
    utilisation:float clause:str basis:str evidence:str title:str message:str location:dict help:str
    stated:list
  $.elements.failures.location: file:str line:float
  $.design: format:float code:str parameters:dict elements:list
  $.design.parameters: gamma_m0:float
  $.design.elements:
    id:str type:str steel:str column:dict machined:bool plate:dict pedestal:dict loads:list
  $.design.elements.column: section:str
  $.design.elements.plate: length:float width:float thickness:float
  $.design.elements.pedestal: concrete:str
  $.design.elements.loads: name:str kind:str axial:str
rate thin.yaml:
  $:
    format:float status:str version:str file:str project code:str sections:str load_factor
    parameters:dict notes:list not_covered:list findings:list elements:list
  $.parameters: gamma_m0:str
  $.elements:
    element:str multiplier:float rule:str at_most:float at_least limit:dict loads:list
    incurable:list unchecked:list warnings:list
  $.elements.limit:
    element:str part code:str rule:str status:str load:str demand:float capacity:float unit:str
    utilisation:float clause:str basis:str evidence:str title:str message:str location:dict help:str
    stated:list
  $.elements.limit.location: file:str line:float
  $.elements.loads: name:str kind:str axial:float
diff result.json revised.json:
  $: format:float status:str counts:dict old:dict new:dict settings:list elements:list changes:list
  $.counts:
    broken:float worse:float vanished:float waived:float mended:float changed:float added:float
    unchanged:float
  $.old: file:str status:str policy:list
  $.new: file:str status:str policy:list
  $.settings: setting:str old:list new:list file:str old:str new:str
  $.changes: kind:str element:str part rule:str old:dict new:dict reason:str
  $.changes.old:
    status:str code:str load:str support demand:float capacity:float unit:str utilisation:float
    margin clause:str message:str waiver location:dict
  $.changes.old.location: file:str line:float sheet cell
  $.changes.new:
    status:str code:str load:str support demand:float capacity:float unit:str utilisation:float
    margin clause:str message:str waiver location:dict
  $.changes.new.location: file:str line:float sheet cell
reactions frame.anl:
  $:
    format:float file:str layout:str vertical:str units:list notes:list supports:list cases:list
    rows:list
  $.cases: case:str title:str
  $.rows: support:str case:str fx:float fy:float fz:float mx:float my:float mz:float
sections ISMB300:
  $: format:float sections:list
  $.sections:
    name:str table:str shape:str designation:str mass:float depth:float width:float
    web_thickness:float flange_thickness:float root_radius:float root_depth:float area:float
    elastic_modulus:float plastic_modulus:float computed:bool
rules --code is800_2007:
  $: format:float codes:list
  $.codes: code:str title:str caution rules:list parameters:list not_covered:list
  $.codes.rules:
    rule:str title:str elements:list clause:str basis:str evidence:str advice:bool loads:str
    when:str check:str provided:str help:str for_each:str
  $.codes.parameters:
    name:str role:str label:str formula:str unit:str clause:str basis:str evidence:str
explain slab.thickness --code is800_2007:
  $: format:float rules:list
  $.rules:
    code:str rule:str title:str elements:list clause:str basis:str evidence:str advice:bool
    loads:str for_each:str when:str check:str provided:str help:str terms:list
  $.rules.terms: name:str role:str label:str formula:str unit:str clause:str basis:str evidence:str
test office/acme:
  $: format:float status:str examples:list
  $.examples: code:str rule:str name:str location:dict differences:list status:str
  $.examples.location: file:str line:float
