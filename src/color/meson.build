color_lib = static_library(
  'hp-color',
  'hp-color.c',
  'hp-contrast.c',
  'hp-coords.c',
  'hp-gamut.c',
  'hp-linear.c',
  'hp-rounding.c',
  'hp-scale.c',
  'hp-scheme.c',
  'hp-shortest-lab.c',
  'hp-shortest.c',
  'hp-space.c',
  'hp-value.c',
  'hp-vision.c',
  c_args: strict_args,
  dependencies: base_dep,
)

color_dep = declare_dependency(
  link_with: color_lib,
  include_directories: '.',
  dependencies: base_dep,
)
