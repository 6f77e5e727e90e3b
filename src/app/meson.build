app_deps = [
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('libportal', version: '>= 0.6', include_type: 'system'),
  dependency('cairo-xlib', include_type: 'system'),
  dependency('x11', include_type: 'system'),
  image_dep,
  palette_dep,
  plot_dep,
]

app_includes = include_directories(
  '.', 'compare', 'details', 'image', 'model', 'palettes', 'picker', 'screen', 'widgets',
)

resources = gnome.compile_resources(
  'hp-resources',
  'hue-picker.gresource.xml',
  source_dir: ['.', '../../data'],
  dependencies: compiled_schema,
)

# Everything but main(), so that tests and benchmarks can run the real window.
app_lib = static_library(
  'hp-app',
  'compare/hp-chart-view.c',
  'compare/hp-compare-page.c',
  'compare/hp-sweep-view.c',
  'compare/hp-table-dialog.c',
  'compare/hp-wheel-card.c',
  'details/hp-contrast-card.c',
  'details/hp-details-page.c',
  'details/hp-notation-list.c',
  'details/hp-sample.c',
  'hp-application.c',
  'hp-incoming.c',
  'hp-launch.c',
  'hp-pick-command.c',
  'hp-preferences.c',
  'hp-toolkit.c',
  'hp-window-actions.c',
  'hp-window-input.c',
  'hp-window.c',
  'image/hp-adjuster.c',
  'image/hp-image-jobs.c',
  'image/hp-image-page.c',
  'image/hp-image-pane.c',
  'image/hp-job-bar.c',
  'image/hp-scene.c',
  'model/hp-color-model.c',
  'model/hp-history.c',
  'model/hp-library.c',
  'model/hp-session.c',
  'model/hp-settings.c',
  'model/hp-state-file.c',
  'model/hp-swatch-list.c',
  'model/hp-workspace.c',
  'palettes/hp-palette-editor.c',
  'palettes/hp-palettes-page.c',
  'picker/hp-picker-panel.c',
  'picker/hp-plane-view.c',
  'picker/hp-sliders.c',
  'screen/hp-magnifier.c',
  'screen/hp-screen-pick.c',
  'screen/hp-x11-pick.c',
  'widgets/hp-checklist.c',
  'widgets/hp-clipboard.c',
  'widgets/hp-color-entry.c',
  'widgets/hp-edits.c',
  'widgets/hp-file-dialog.c',
  'widgets/hp-gradient-scale.c',
  'widgets/hp-number-entry.c',
  'widgets/hp-paint.c',
  'widgets/hp-patch-row.c',
  'widgets/hp-patch.c',
  'widgets/hp-play-button.c',
  'widgets/hp-saves.c',
  'widgets/hp-tiles.c',
  'widgets/hp-toast.c',
  'widgets/hp-widget-util.c',
  # -O2 alone leaves the pixel loops of the Image page scalar.
  c_args: [strict_args, cc.get_supported_arguments('-ftree-vectorize')],
  include_directories: app_includes,
  dependencies: app_deps,
)

app_dep = declare_dependency(
  link_with: app_lib,
  link_whole: static_library('hp-resources', resources, dependencies: gio),
  include_directories: app_includes,
  dependencies: app_deps,
)

app = executable('hue-picker', 'main.c', c_args: strict_args, dependencies: app_dep, install: true)
