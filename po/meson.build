# What the glib preset does not know. tests/po extracts with these too.
xgettext_args = [
  '--add-location=file',
  '--keyword=hp_ngettext:1,2',
  '--flag=hp_ngettext:1:pass-c-format',
  '--flag=hp_ngettext:2:pass-c-format',
  '--flag=hp_cli_message:1:c-format',
  '--flag=hp_fail:2:c-format',
  '--flag=hp_widget_toast:2:c-format',
  '--flag=g_prefix_error:2:c-format',
  '--flag=g_propagate_prefixed_error:3:c-format',
  '--flag=g_task_return_new_error:4:c-format',
]

# Catalogues are built as po/<language>/LC_MESSAGES/, where the programs look when not installed.
catalogues = i18n.gettext(meson.project_name(), preset: 'glib', args: xgettext_args)[0]
