with_desktop = files('../support/with_desktop.py')

test_window_dep = declare_dependency(
  link_with: static_library('test-window', '../support/hp-test-window.c', dependencies: app_dep),
  include_directories: '../support',
  dependencies: [app_dep, support_dep],
)

frame = executable('frame', '../benchmarks/frame.c', dependencies: test_window_dep)
foreach scale, size : {'1': '1366x768', '2': '2732x1536'}
  benchmark(
    'frame-scale-' + scale,
    python,
    args: [with_desktop, '--size', size, '--no-accessibility', 'env', 'GDK_SCALE=' + scale, frame],
    env: bench_env,
    timeout: 300,
  )
endforeach

empty_window = executable('empty-window', '../benchmarks/empty-window.c', dependencies: app_dep)
benchmark(
  'startup',
  python,
  args: [with_desktop, python.full_path(), files('../benchmarks/startup.py'), empty_window],
  depends: app,
  env: bench_env,
  timeout: 300,
)

models = ['color-model', 'draft', 'jobs', 'library', 'picker', 'picture', 'precise', 'shelf', 'state', 'swatch-list', 'undo']
foreach name : models
  test(
    'app-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [app_dep, support_dep]),
    env: test_env,
    suite: 'app',
  )
endforeach

foreach name : ['code-line', 'fit', 'layer', 'lifetime', 'palette-view', 'quick-knob', 'stills', 'table-preview', 'toolkit']
  test(
    'app-' + name,
    python,
    args: [
      with_desktop,
      '--no-accessibility',
      executable('test-' + name, 'test-' + name + '.c', dependencies: test_window_dep),
    ],
    env: test_env,
    suite: 'window',
    timeout: 120,
  )
endforeach

test(
  'app-portal',
  python,
  args: [
    with_desktop,
    '--no-accessibility',
    executable('test-portal', 'test-portal.c', dependencies: app_dep),
    python.full_path(),
    files('../support/portal.py'),
  ],
  env: test_env,
  suite: 'window',
  timeout: 120,
)

xtst = dependency('xtst', include_type: 'system', required: false, disabler: true)
if not xtst.found()
  test('app-walk', python, args: [needs, 'xtst'], suite: ['window', 'unbuilt'])
endif
walk = executable('test-walk', 'test-walk.c', dependencies: [test_window_dep, xtst])
# It measures the heap itself. At exit, GTK 4.8 still holds widgets that were hidden with the focus.
walk_env = test_env
walk_env.set('ASAN_OPTIONS', 'detect_leaks=0')
test(
  'app-walk',
  python,
  # GTK cannot place a popover on a button that is scrolled beyond the screen.
  args: [with_desktop, '--size', '2400x2400', '--no-accessibility', walk],
  env: walk_env,
  priority: 1,
  suite: 'window',
  timeout: 1200,
)
