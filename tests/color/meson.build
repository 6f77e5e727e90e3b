foreach name : ['contrast', 'notation', 'parse', 'spaces', 'wheels']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [color_dep, support_dep])
  test('color-' + name, program, env: test_env, suite: 'color', timeout: 120)
  if name == 'notation'
    test('every-color', program, args: ['-m', 'slow'], env: test_env, suite: 'slow', timeout: 3600)
  endif
endforeach
