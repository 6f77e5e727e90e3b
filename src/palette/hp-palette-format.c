#include "hp-palette-format.h"

#include "hp-error.h"
#include "hp-formats.h"
#include "hp-i18n.h"
#include "hp-string.h"

/* Of two formats that fit equally well, the earlier is taken. */
const HpPaletteFormat *const hp_palette_formats[] = {
    &hp_format_gpl, &hp_format_ase,  &hp_format_hex,       &hp_format_json,    &hp_format_csv,
    &hp_format_css, &hp_format_jasc, &hp_format_paint_net, &hp_format_gcolor3, NULL,
};

const HpPaletteFormat *hp_palette_format_for_path(const char *path)
{
  const char *dot = strrchr(path, '.');

  for (gsize i = 0; dot && hp_palette_formats[i]; i++)
    if (g_ascii_strcasecmp(dot + 1, hp_palette_formats[i]->extension) == 0)
      return hp_palette_formats[i];
  return NULL;
}

const HpPaletteFormat *hp_palette_format_for_output(const char *path, GError **error)
{
  const HpPaletteFormat *format = hp_palette_format_for_path(path);

  if (format && hp_palette_format_can_write(format))
    return format;

  g_autofree char *shown = hp_show_path(path);
  g_autofree char *extensions = hp_palette_format_join_extensions(TRUE);
  g_set_error(error, HP_ERROR, HP_ERROR_INVALID, _("The name “%s” must end in one of %s"), shown,
              extensions);
  return NULL;
}

char *hp_palette_format_join_extensions(gboolean writable_only)
{
  GString *list = g_string_new(NULL);

  for (gsize i = 0; hp_palette_formats[i]; i++)
    if (!writable_only || hp_palette_format_can_write(hp_palette_formats[i]))
      g_string_append_printf(list, "%s.%s", list->len > 0 ? ", " : "",
                             hp_palette_formats[i]->extension);
  return g_string_free(list, FALSE);
}

const HpPaletteFormat *hp_formats_find_binary(const guint8 *data, gsize size)
{
  for (gsize i = 0; hp_palette_formats[i]; i++) {
    const char *magic = hp_palette_formats[i]->magic;
    if (magic && size >= strlen(magic) && memcmp(data, magic, strlen(magic)) == 0)
      return hp_palette_formats[i];
  }
  return NULL;
}

const HpPaletteFormat *hp_formats_find_text(const char *text, const HpPaletteFormat *named)
{
  const HpPaletteFormat *best = named && named->recognize ? named : NULL;
  HpFit best_fit = best ? best->recognize(text) : HP_FIT_NONE;

  for (gsize i = 0; hp_palette_formats[i] && best_fit < HP_FIT_SIGNATURE; i++) {
    const HpPaletteFormat *format = hp_palette_formats[i];
    HpFit fit = format != named && format->recognize ? format->recognize(text) : HP_FIT_NONE;
    if (fit > best_fit) {
      best = format;
      best_fit = fit;
    }
  }
  return best;
}
