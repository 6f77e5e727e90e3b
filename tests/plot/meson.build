test(
  'plot',
  executable('test-plot', 'test-plot.c', dependencies: [plot_dep, support_dep]),
  env: test_env,
  suite: 'plot',
)
test(
  'plot-line',
  executable('test-line', 'test-line.c', dependencies: plot_dep),
  env: test_env,
  suite: 'plot',
)
test(
  'plot-sweeps',
  executable('test-sweeps', 'test-sweeps.c', dependencies: [plot_dep, support_dep]),
  env: test_env,
  suite: 'plot',
  timeout: 120,
)
