test(
  'po',
  python,
  args: [files('test_catalogues.py'), '--', xgettext_args],
  depends: [cli, catalogues],
  env: test_env,
  suite: 'po',
  timeout: 120,
)
