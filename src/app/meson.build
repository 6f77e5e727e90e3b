toolkit = [
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]
desktop = [
  dependency('libportal', version: '>= 0.6', include_type: 'system'),
  dependency('cairo-xlib', include_type: 'system'),
  dependency('x11', include_type: 'system'),
]

resources = gnome.compile_resources(
  'hp-resources',
  'hue-picker.gresource.xml',
  source_dir: ['.', '../../data'],
  dependencies: compiled_schema,
)

# Each layer sees only the headers of those before it, and the models see no GTK.
layers = [
  {
    'name': 'model',
    'folders': ['model'],
    'needs': [image_dep, palette_dep],
    'sources': [
      'model/hp-color-model.c',
      'model/hp-draft.c',
      'model/hp-history.c',
      'model/hp-jobs.c',
      'model/hp-library.c',
      'model/hp-light-draft.c',
      'model/hp-offer.c',
      'model/hp-open.c',
      'model/hp-picture.c',
      'model/hp-report.c',
      'model/hp-rig.c',
      'model/hp-session.c',
      'model/hp-settings.c',
      'model/hp-shelf-files.c',
      'model/hp-shelf.c',
      'model/hp-swatch-list.c',
      'model/hp-undo.c',
      'model/hp-workspace.c',
    ],
  },
  {
    'name': 'widgets',
    'folders': ['screen', 'widgets'],
    'needs': [toolkit, desktop, plot_dep],
    'sources': [
      'screen/hp-magnifier.c',
      'screen/hp-screen-pick.c',
      'screen/hp-x11-pick.c',
      'widgets/hp-accessible.c',
      'widgets/hp-chart-area.c',
      'widgets/hp-checklist.c',
      'widgets/hp-choices.c',
      'widgets/hp-clipboard.c',
      'widgets/hp-color-entry.c',
      'widgets/hp-edits.c',
      'widgets/hp-export.c',
      'widgets/hp-field.c',
      'widgets/hp-file-dialog.c',
      'widgets/hp-gradient-scale.c',
      'widgets/hp-if-room.c',
      'widgets/hp-incoming.c',
      'widgets/hp-keys.c',
      'widgets/hp-notation-button.c',
      'widgets/hp-number-entry.c',
      'widgets/hp-paint.c',
      'widgets/hp-patch-row.c',
      'widgets/hp-patch.c',
      'widgets/hp-play-button.c',
      'widgets/hp-sight.c',
      'widgets/hp-tiles.c',
      'widgets/hp-toast.c',
      'widgets/hp-widget-util.c',
      'widgets/hp-wrap-row.c',
    ],
  },
  {
    'name': 'pages',
    'folders': ['compare', 'details', 'image', 'palettes', 'picker'],
    'needs': [],
    'sources': [
      'compare/hp-brightness-panel.c',
      'compare/hp-chart-view.c',
      'compare/hp-compare-page.c',
      'compare/hp-emitter-list.c',
      'compare/hp-emitter-row.c',
      'compare/hp-evening-popover.c',
      'compare/hp-figure-menu.c',
      'compare/hp-light-button.c',
      'compare/hp-light-dialog.c',
      'compare/hp-lineup.c',
      'compare/hp-match-button.c',
      'compare/hp-outline-view.c',
      'compare/hp-point-row.c',
      'compare/hp-sweep-view.c',
      'compare/hp-table-dialog.c',
      'compare/hp-table-settings.c',
      'compare/hp-wheel-card.c',
      'compare/hp-wheel-editor.c',
      'compare/hp-wheels-button.c',
      'details/hp-contrast-card.c',
      'details/hp-details-page.c',
      'details/hp-notation-list.c',
      'details/hp-sample.c',
      'details/hp-scale-card.c',
      'image/hp-adjuster.c',
      'image/hp-image-page.c',
      'image/hp-image-pane.c',
      'image/hp-job-bar.c',
      'image/hp-scene.c',
      'palettes/hp-palette-editor.c',
      'palettes/hp-palettes-page.c',
      'picker/hp-gamut-mark.c',
      'picker/hp-oklch-tools.c',
      'picker/hp-picker-panel.c',
      'picker/hp-plane-view.c',
      'picker/hp-sliders.c',
    ],
  },
  # Without main(), so that tests and benchmarks can run the real window.
  {
    'name': 'window',
    'folders': ['.'],
    'needs': [],
    'sources': [
      'hp-actions.c',
      'hp-application.c',
      'hp-closing.c',
      'hp-input.c',
      'hp-launch.c',
      'hp-pick-command.c',
      'hp-preferences.c',
      'hp-toolkit.c',
      'hp-window.c',
    ],
  },
]

app_dep = declare_dependency()
foreach layer : layers
  beneath = [app_dep, layer['needs']]
  app_dep = declare_dependency(
    link_with: static_library(
      'hp-' + layer['name'],
      layer['sources'],
      c_args: strict_args,
      include_directories: layer['folders'],
      implicit_include_directories: false,
      dependencies: beneath,
    ),
    include_directories: layer['folders'],
    dependencies: beneath,
  )
endforeach

app_dep = declare_dependency(
  link_whole: static_library('hp-resources', resources, dependencies: gio),
  dependencies: app_dep,
)

app = executable('hue-picker', 'main.c', c_args: strict_args, dependencies: app_dep, install: true)
