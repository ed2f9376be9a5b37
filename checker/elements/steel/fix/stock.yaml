# The sizes from which `is800 fix` chooses, in mm. They are usual trade sizes, not limits of any
# code: the rules alone say what passes.

sizes:
  plate: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100]
  bolt: [12, 16, 20, 22, 24, 27, 30, 36]
  rivet: [12, 14, 16, 18, 20, 22, 24, 27, 30]
  anchor: [16, 20, 24, 27, 30, 36, 42, 48, 56, 64]
  connector: [12, 16, 20, 25, 28, 32]
  weld: [3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20]
  aggregate: [6, 10, 12.5, 16, 20]
  # In MPa.
  concrete: [15, 20, 25, 30, 35, 40]

# Any multiple of `step`, as far as `most`. Past `coarse_from` it is a multiple of `coarse_step`.
steps:
  cut: {step: 10, most: 3000}
  beam: {step: 10, coarse_from: 1500, coarse_step: 50, most: 15000}
  spacing: {step: 5, most: 400}
  cover: {step: 25, most: 1000}
  embedment: {step: 50, most: 2000}
  weld_length: {step: 10, most: 3000}
  count: {step: 1, most: 60}

# A beam is of one of these series, or of the series that the design already uses.
series: [ISLB, ISMB, ISWB, ISHB]

# Upright leg and flat leg, with their thicknesses.
angles:
  100x100: [8, 10, 12]
  125x75: [8, 10]
  125x95: [8, 10, 12]
  130x130: [8, 10, 12, 15]
  150x75: [8, 10, 12]
  150x115: [8, 10, 12, 15]
  150x150: [10, 12, 15, 18]
  200x100: [10, 12, 15]
  200x150: [10, 12, 15, 18]
  200x200: [12, 15, 18, 25]

# Weakest first. Friction-grip bolts are of the last.
bolt_grades: ["4.6", "8.8"]

# Lines of fasteners across one flange.
flange_lines: [2, 4]

# Room to build, in diameters: from the centre of an anchor or fastener to the steel beside it,
# and from one anchor to the next.
nut_clearance: 1.5
anchor_spacing: 3

# No anchor is shortened to fewer diameters than this.
least_embedment: 12

# Closed ties that fit in the top of a pedestal, and leave room for the concrete.
top_ties: [2-8, 2-10, 3-8, 2-12, 3-10, 3-12]
