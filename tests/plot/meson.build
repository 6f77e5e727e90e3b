test(
  'plot',
  executable('test-plot', 'test-plot.c', dependencies: [plot_dep, support_dep]),
  env: test_env,
  suite: 'plot',
)
