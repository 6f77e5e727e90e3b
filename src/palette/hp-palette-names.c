#include "hp-palette-names.h"

#include "hp-formats.h"
#include "hp-i18n.h"
#include "hp-string.h"

static char *make_key(const char *name)
{
  return g_strstrip(hp_fold(name));
}

guint hp_palettes_count_named(const GPtrArray *palettes, const char *name, const HpPalette *except)
{
  g_autofree char *wanted = make_key(name);
  guint count = 0;

  for (guint i = 0; i < palettes->len; i++) {
    g_autofree char *key = make_key(hp_palette_get_name(palettes->pdata[i]));

    count += palettes->pdata[i] != except && g_str_equal(key, wanted);
  }
  return count;
}

/* Adds the name to `taken`, which holds keys. */
static char *take_name(GHashTable *taken, const char *stem, gboolean in_brackets)
{
  char *name = g_strdup(stem);

  for (guint number = 2; !g_hash_table_add(taken, make_key(name)); number++) {
    g_free(name);
    name = g_strdup_printf(in_brackets ? "%s (%u)" : "%s %u", stem, number);
  }
  return name;
}

HpPalette *hp_palettes_copy_with_free_name(const GPtrArray *palettes, const HpPalette *palette)
{
  HpPalette *copy = hp_palette_copy(palette);
  g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < palettes->len; i++)
    g_hash_table_add(taken, make_key(hp_palette_get_name(palettes->pdata[i])));

  g_autofree char *name = take_name(taken, hp_palette_get_name(palette), FALSE);
  hp_palette_set_name(copy, name);
  return copy;
}

gboolean hp_palette_is_twin(const HpPalette *kept, const HpPalette *palette)
{
  const char *name = hp_palette_get_name(kept);
  const char *stem = hp_palette_get_name(palette);

  if (!g_str_has_prefix(name, stem) || !hp_palette_equal_swatches(kept, palette))
    return FALSE;

  const char *rest = name + strlen(stem);
  return *rest == '\0' ||
         (*rest == ' ' && g_ascii_string_to_unsigned(rest + 1, 10, 2, G_MAXUINT, NULL, NULL));
}

GStrv hp_palettes_list_names(const GPtrArray *palettes)
{
  g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  GStrv names = g_new0(char *, palettes->len + 1);

  for (guint i = 0; i < palettes->len; i++) {
    const char *name = hp_palette_get_name(palettes->pdata[i]);
    g_autofree char *stem = hp_excerpt(*hp_skip_space(name) ? name : _("Untitled"), -1);

    names[i] = take_name(taken, stem, TRUE);
  }
  return names;
}

static gboolean is_in_word(gunichar c)
{
  return g_unichar_isalnum(c) || g_unichar_ismark(c) || c == '_';
}

static gboolean needs_escape(const char *name)
{
  for (const char *p = name; *p; p = g_utf8_next_char(p))
    if (*p != '-' && !is_in_word(g_utf8_get_char(p)))
      return TRUE;
  return FALSE;
}

static char *make_css_name(const char *name)
{
  GString *made = g_string_new(NULL);
  gboolean in_gap = FALSE;

  for (const char *p = name; *p; p = g_utf8_next_char(p)) {
    gunichar c = g_utf8_get_char(p);

    if (is_in_word(c) && in_gap && made->len > 0)
      g_string_append_c(made, '-');
    if (is_in_word(c))
      g_string_append_unichar(made, g_unichar_tolower(c));
    in_gap = !is_in_word(c);
  }
  return g_string_free(made, FALSE);
}

HpPalette *hp_palette_copy_for_css(const HpPalette *palette)
{
  HpPalette *copy = hp_palette_copy(palette);
  gboolean is_prose = FALSE;

  for (guint i = 0; i < hp_palette_get_length(palette); i++)
    is_prose = is_prose || needs_escape(hp_palette_get_swatch(palette, i)->name);
  for (guint i = 0; is_prose && i < hp_palette_get_length(palette); i++) {
    const char *given = hp_palette_get_swatch(palette, i)->name;
    g_autofree char *made = make_css_name(given);

    if (needs_escape(given) || g_unichar_isupper(g_utf8_get_char(given)))
      hp_palette_set_swatch_name(copy, i, made);
  }
  return copy;
}

void hp_palette_append_css(const HpPalette *palette, GString *out)
{
  g_autoptr(HpPalette) copy = hp_palette_copy_for_css(palette);

  hp_format_css.write(copy, out);
}
