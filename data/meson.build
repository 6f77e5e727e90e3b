datadir = get_option('datadir')

schema = files(app_id + '.gschema.xml')
install_data(schema, install_dir: datadir / 'glib-2.0' / 'schemas')

# The program carries this copy for when no schema is installed.
compiled_schema = custom_target(
  'compiled-schema',
  output: 'gschemas.compiled',
  depend_files: schema,
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir', '@OUTDIR@', meson.current_source_dir()],
)

# merge_file() does not notice that a catalogue has changed, so it reads copies that do.
templates = {}
foreach kind, source : {'desktop': '..' / app_id + '.desktop', 'metainfo.xml': app_id + '.metainfo.xml.in'}
  templates += {
    kind: custom_target(
      input: source,
      output: 'template.' + kind,
      command: ['cp', '@INPUT@', '@OUTPUT@'],
      depends: catalogues,
    ),
  }
endforeach

desktop_file = i18n.merge_file(
  input: templates['desktop'],
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)

metainfo = i18n.merge_file(
  input: templates['metainfo.xml'],
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)

install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime' / 'packages')

foreach size, icon : {'scalable': app_id + '.svg', 'symbolic': app_id + '-symbolic.svg'}
  install_data('icons' / size / 'apps' / icon, install_dir: datadir / 'icons' / 'hicolor' / size / 'apps')
endforeach

foreach program : ['hue-picker', 'hue-picker-cli']
  install_man(
    configure_file(
      input: 'man' / program + '.1.in',
      output: program + '.1',
      configuration: {'VERSION': meson.project_version()},
    ),
  )
  # bash-completion loads the file that has the command's name.
  install_data('completion.bash', rename: program, install_dir: datadir / 'bash-completion' / 'completions')
endforeach

# A system that lacks one of these tools has no such cache to refresh.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
