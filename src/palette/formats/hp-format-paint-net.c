/* Paint.NET palettes: AARRGGBB a line, with comments after a semicolon. */
#include "hp-formats.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-import.h"
#include "hp-string.h"
#include "hp-text.h"

static gboolean is_signature(const char *line)
{
  return line[0] == ';' && strcasestr(line, "paint.net");
}

/* The number of digits in a row that holds a bare hex colour, or 0. */
static gsize measure_row(const char *line)
{
  gsize digits = hp_text_count_hex_digits(line);
  char after = *hp_skip_space(line + digits);

  return (digits == 6 || digits == 8) && (after == '\0' || after == ';') ? digits : 0;
}

/* Without its comment this is a hex list in another order. Most palettes are opaque, so the end
 * that always holds FF tells which. */
static HpFit recognize(const char *text)
{
  g_autoptr(GString) line = g_string_new(NULL);
  gboolean opaque_first = TRUE;
  gboolean opaque_last = TRUE;

  while (hp_text_next_line(&text, line)) {
    if (is_signature(line->str))
      return HP_FIT_SIGNATURE;
    if (line->str[0] == ';')
      continue;
    if (measure_row(line->str) != 8)
      return HP_FIT_NONE;
    opaque_first &= g_ascii_strncasecmp(line->str, "ff", 2) == 0;
    opaque_last &= g_ascii_strncasecmp(line->str + 6, "ff", 2) == 0;
  }
  if (opaque_first == opaque_last)
    return HP_FIT_POSSIBLE;
  return opaque_first ? HP_FIT_LIKELY : HP_FIT_NONE;
}

static gboolean read_row(HpImport *import, const char *line, GError **error)
{
  const char *row = line + (line[0] == '#');
  gsize digits = measure_row(row);

  if (digits == 0) {
    g_autofree char *shown = hp_excerpt(line, -1);
    return hp_fail(error, _("Expected hex digits in the order AARRGGBB, not “%s”"), shown);
  }

  char color[sizeof "0xAARRGGBB"];
  g_snprintf(color, sizeof color, "0x%.*s", (int)digits, row);
  return hp_import_add_text(import, color, NULL, error);
}

static gboolean read_paint_net(HpImport *import, GError **error)
{
  gboolean has_signature = FALSE;

  for (const char *line; (line = hp_import_next_line(import));) {
    /* Lospec names its palettes in a comment. */
    const char *name = hp_text_skip_prefix(line, ";Palette Name:");

    has_signature |= is_signature(line);
    if (name)
      hp_palette_set_name(import->palette, name);
    else if (line[0] != ';' && !read_row(import, line, error))
      return FALSE;
  }
  if (!has_signature)
    hp_notices_add(import->notices, HP_NOTICE_ALPHA_FIRST, NULL);
  return TRUE;
}

const HpPaletteFormat hp_format_paint_net = {
    .extension = "txt",
    .label = N_("Paint.NET Palette"),
    .recognize = recognize,
    .read = read_paint_net,
};
