# The sizes from which `is800 fix` chooses, in mm. They are usual trade sizes, not limits of any
# code: the rules alone say what passes.

sizes:
  main_bar: [10, 12, 16, 20, 25, 28, 32]
  mesh_bar: [8, 10, 12, 16, 20, 25]
  side_bar: [10, 12, 16]
  link: [8, 10, 12, 16]
  # In MPa.
  concrete: [20, 25, 30, 35, 40]

# Any multiple of `step`, as far as `most`. Past `coarse_from` it is a multiple of `coarse_step`.
steps:
  spacing: {step: 25, most: 300}
  cover: {step: 5, most: 75}
  slab: {step: 5, coarse_from: 250, coarse_step: 25, most: 1000}
  member: {step: 25, coarse_from: 1000, coarse_step: 50, most: 3000}
  pad: {step: 50, most: 10000}
  anchorage: {step: 50, most: 2000}
