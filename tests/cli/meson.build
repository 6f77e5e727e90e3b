test(
  'cli',
  python,
  args: files('test_commands.py'),
  depends: cli,
  env: test_env,
  suite: 'cli',
  timeout: 300,
)

benchmark(
  'convert',
  python,
  args: [files('../benchmarks/convert.py'), meson.current_build_dir() / 'culori'],
  depends: cli,
  env: bench_env,
  timeout: 600,
)

benchmark('table', executable('table', '../benchmarks/table.c', dependencies: light_dep))
