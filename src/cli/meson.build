cli = executable(
  'hue-picker-cli',
  'hp-cli.c',
  'hp-command-image-adjust.c',
  'hp-command-image-split.c',
  'hp-command-palette-convert.c',
  'hp-command-palette-extract.c',
  'hp-command-palette-list.c',
  'main.c',
  c_args: strict_args,
  dependencies: [color_dep, image_dep, palette_dep],
  install: true,
)
