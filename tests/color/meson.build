foreach name : ['contrast', 'gamut', 'shortest', 'spaces']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test('color-' + name, program, env: test_env, suite: 'color', timeout: 120)
  if name == 'shortest'
    test('every-search', program, args: ['-m', 'slow'], env: test_env, suite: 'slow', timeout: 3600)
  endif
endforeach
