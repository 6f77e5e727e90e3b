palette_tests = {
  'foreign': [],
  'listing': [],
  'merge': [],
  'palette': [],
  'paste': [],
  'precise': [],
  'read': [],
  'read-ase': [],
  'read-json': [],
  'read-photoshop': [],
  'read-stylesheet': [],
  'read-table': [],
  'read-theme': [],
  'read-xml': [],
  'write': [],
  # Lets the test fail a sync as a full disk does, and be a rival for the lock.
  'store': ['-Wl,--wrap=fsync,--wrap=flock'],
}

foreach name, link_args : palette_tests
  test(
    'palette-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [palette_dep, support_dep], link_args: link_args),
    env: test_env,
    suite: 'palette',
    timeout: 120,
  )
endforeach

test(
  'palette-cli',
  python,
  args: files('test_cli.py'),
  depends: cli,
  env: test_env,
  suite: 'palette',
  timeout: 120,
)

benchmark(
  'palette-files',
  python,
  args: files('../benchmarks/palette_files.py'),
  depends: cli,
  env: test_env,
  timeout: 600,
)

benchmark(
  'palette-store',
  executable('palette-store', '../benchmarks/palette-store.c', dependencies: [palette_dep, support_dep]),
  timeout: 600,
)
