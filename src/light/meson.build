light_lib = static_library(
  'hp-light',
  'hp-amber.c',
  'hp-brightness.c',
  'hp-gradient.c',
  'hp-lookup.c',
  'hp-wheel.c',
  c_args: strict_args,
  dependencies: color_dep,
)

light_dep = declare_dependency(
  link_with: light_lib,
  include_directories: '.',
  dependencies: color_dep,
)
