on_desktop = [files('../support/with_desktop.py'), python.full_path()]

foreach name, wrapper : {'metadata': [], 'manual': [], 'completion': [], 'tree': on_desktop}
  test(
    'install-' + name,
    python,
    args: [wrapper, files('test_' + name + '.py')],
    depends: [app, cli, catalogues, desktop_file, metainfo],
    env: test_env,
    workdir: meson.project_build_root(),
    suite: 'install',
    timeout: 300,
  )
endforeach
