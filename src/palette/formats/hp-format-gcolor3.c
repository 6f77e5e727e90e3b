/* Gcolor3's config.ini: "name=#RRGGBB" lines in the group [Colors].
 *
 * GKeyFile would keep only the last of two colours with one name, and cannot name a line. */
#include "hp-formats.h"

#include "hp-i18n.h"
#include "hp-import.h"
#include "hp-string.h"
#include "hp-text.h"

#define GROUP "[Colors]"

static HpFit recognize(const char *text)
{
  g_autofree char *line = hp_text_first_line(text);
  const char *equals = strrchr(line, '=');

  if (g_ascii_strcasecmp(line, GROUP) == 0)
    return HP_FIT_SIGNATURE;
  if (!equals || line[0] == '#')
    return HP_FIT_NONE;

  const char *value = hp_skip_space(equals + 1);
  return *value == '#' && hp_text_is_hex(value) ? HP_FIT_LIKELY : HP_FIT_NONE;
}

static gboolean read_entry(HpImport *import, char *line, GError **error)
{
  char *equals = strrchr(line, '=');

  if (!equals)
    return hp_import_fail_unexpected(line, error);
  *equals = '\0';
  return hp_import_add_text(import, hp_skip_space(equals + 1), g_strchomp(line), error);
}

static gboolean read_gcolor3(HpImport *import, GError **error)
{
  gboolean in_group = TRUE;

  for (char *line; (line = hp_import_next_line(import));) {
    if (line[0] == '[' && g_str_has_suffix(line, "]"))
      in_group = g_ascii_strcasecmp(line, GROUP) == 0;
    else if (!in_group || line[0] == '#' || line[0] == ';')
      hp_import_skip(import, line);
    else if (!read_entry(import, line, error))
      return FALSE;
  }
  return TRUE;
}

const HpPaletteFormat hp_format_gcolor3 = {
    .extension = "ini",
    .label = N_("Gcolor3 Colours"),
    .recognize = recognize,
    .read = read_gcolor3,
};
