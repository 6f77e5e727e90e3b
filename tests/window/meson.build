# End to end: the real program, driven from another process.
names = ['picker', 'oklch', 'exchange', 'guesses', 'screen', 'portal', 'environment', 'session', 'compare', 'wheels', 'light_dialog', 'table', 'image', 'palettes', 'swatches', 'locale', 'undo', 'access', 'speech']
foreach name : names
  test(
    'window-' + name,
    python,
    args: [with_desktop, python.full_path(), files('test_' + name + '.py')],
    depends: [app, cli, exact_bounds],
    env: test_env,
    suite: 'window',
    timeout: 400,
  )
endforeach

test(
  'window-sizes',
  python,
  args: [with_desktop, '--size', '2560x1440', python.full_path(), files('test_sizes.py')],
  depends: [app, exact_bounds],
  env: test_env,
  suite: 'window',
  timeout: 400,
)
