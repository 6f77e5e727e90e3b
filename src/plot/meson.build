pangocairo = dependency('pangocairo', include_type: 'system')
cairo_files = [
  dependency('cairo-pdf', include_type: 'system'),
  dependency('cairo-png', include_type: 'system'),
  dependency('cairo-svg', include_type: 'system'),
]

line_lib = static_library(
  'hp-line',
  'hp-line.c',
  c_args: [strict_args, vector_args],
  dependencies: [color_dep, pangocairo],
)

plot_lib = static_library(
  'hp-plot',
  'hp-axes.c',
  'hp-brightness-chart.c',
  'hp-canvas.c',
  'hp-chart.c',
  'hp-comparison.c',
  'hp-curves-chart.c',
  'hp-figure.c',
  'hp-levels-plot.c',
  'hp-plane.c',
  c_args: strict_args,
  link_with: line_lib,
  dependencies: [light_dep, pangocairo, cairo_files],
)

plot_dep = declare_dependency(
  link_with: plot_lib,
  include_directories: '.',
  dependencies: [light_dep, pangocairo],
)
