image_fixture = static_library('image-fixture', 'hp-fixture.c', dependencies: image_dep)
image_fixture_dep = declare_dependency(
  link_with: image_fixture,
  include_directories: '.',
  dependencies: image_dep,
)

foreach name : ['files', 'kernel', 'main-colors', 'pyramid', 'sample']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: image_fixture_dep)
  test('image-' + name, program, env: test_env, suite: 'image', timeout: 120)
  foreach target : name == 'kernel' ? kernel_targets.keys() : []
    test('image-kernel-' + target, program, args: target, env: test_env, suite: 'image', timeout: 120)
  endforeach
endforeach

foreach name : ['commands', 'damage', 'formats']
  test(
    'image-' + name,
    python,
    args: files('test_' + name + '.py'),
    depends: cli,
    env: test_env,
    suite: 'image',
    timeout: 120,
  )
endforeach

benchmark(
  'image-kernel',
  python,
  args: [
    files('../benchmarks/image_kernel.py'),
    executable('image-kernel', '../benchmarks/image-kernel.c', dependencies: image_fixture_dep),
  ],
  env: test_env,
  timeout: 300,
)

benchmark(
  'image-view',
  executable('image-view', '../benchmarks/image-view.c', dependencies: image_fixture_dep),
  timeout: 300,
)

benchmark(
  'image-jpeg',
  python,
  args: files('../benchmarks/image_jpeg.py'),
  depends: cli,
  env: test_env,
  timeout: 600,
)
