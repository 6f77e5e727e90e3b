#include "hp-settings.h"

#include "hp-config.h"
#include "hp-install.h"

#include <glib/gstdio.h>

#define SCHEMAS_FILE "gschemas.compiled"

const char *const hp_settings_keys[] = {
    "amber",
    "brightness-measure",
    "compared-wheels",
    "contrast-background",
    "copy-on-pick",
    "default-notation",
    "even-brightness",
    "even-pace",
    "hidden-notations",
    "hide-while-picking",
    "hue-axis",
    "image-view",
    "last-folder",
    "light",
    "main-colors",
    "palette-order",
    "palette-view",
    "plane",
    "table-bits",
    "table-format",
    "table-gamma",
    "table-keep-lit",
    "table-progmem",
    "table-saturation",
    "table-steps",
    "table-value",
    "table-wheel",
    "templates",
    "upper-case-hex",
    NULL,
};

static GSettingsSchema *look_up(GSettingsSchemaSource *source)
{
  g_autoptr(GSettingsSchema) schema =
      source ? g_settings_schema_source_lookup(source, HP_APP_ID, TRUE) : NULL;

  for (const char *const *key = hp_settings_keys; schema && *key; key++)
    if (!g_settings_schema_has_key(schema, *key))
      return NULL;
  return g_steal_pointer(&schema);
}

static GSettingsSchema *look_up_in(const char *folder, GError **error)
{
  g_autoptr(GSettingsSchemaSource) source =
      g_settings_schema_source_new_from_directory(folder, NULL, TRUE, error);

  return look_up(source);
}

/* GIO reads schemas only from a folder. It maps the file, which can then be removed. */
static GSettingsSchema *unpack_built_in(GError **error)
{
  g_autoptr(GBytes) bytes =
      g_resources_lookup_data("/com/example/HuePicker/" SCHEMAS_FILE, 0, error);
  g_autofree char *folder = bytes ? g_dir_make_tmp("hue-picker-XXXXXX", error) : NULL;

  if (!folder)
    return NULL;

  g_autofree char *path = g_build_filename(folder, SCHEMAS_FILE, NULL);
  GSettingsSchema *schema = NULL;
  if (g_file_set_contents_full(path, g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes),
                               G_FILE_SET_CONTENTS_NONE, 0600, error))
    schema = look_up_in(folder, error);
  g_unlink(path);
  g_rmdir(folder);
  return schema;
}

GSettings *hp_settings_new(GError **error)
{
  g_autofree char *installed = hp_install_relocate(HP_DATADIR "/glib-2.0/schemas");
  g_autoptr(GSettingsSchema) schema = look_up_in(installed, NULL);

  if (!schema)
    schema = look_up(g_settings_schema_source_get_default());
  if (!schema)
    schema = unpack_built_in(error);
  return schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
}
