test('base', executable('test-base', 'test-base.c', dependencies: base_dep), env: test_env, suite: 'base')

test(
  'file-access',
  executable(
    'test-file-access',
    'test-file-access.c',
    dependencies: base_dep,
    link_args: '-Wl,--wrap=fchown,--wrap=getxattr,--wrap=listxattr,--wrap=fsetxattr,--wrap=fremovexattr',
  ),
  env: test_env,
  suite: 'base',
)
