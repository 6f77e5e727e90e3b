#include "hp-string.h"

#define EXCERPT_CHARACTERS 40

const char *hp_skip_space(const char *text)
{
  while (g_ascii_isspace(*text))
    text++;
  return text;
}

gboolean hp_words_contain(const char *words, const char *word, gssize length)
{
  gsize size = length < 0 ? strlen(word) : (gsize)length;

  for (const char *p = words; size > 0 && *word && (p = strchr(p, *word)); p++)
    if ((p == words || p[-1] == ' ') && strcspn(p, " ") == size && memcmp(p, word, size) == 0)
      return TRUE;
  return FALSE;
}

char *hp_one_line(const char *text, gssize length, int max_characters)
{
  gsize enough = ((gsize)max_characters + 1) * 4;
  gsize size = length < 0 ? strnlen(text, enough) : MIN((gsize)length, enough);
  g_autofree char *valid = g_utf8_make_valid(text, (gssize)size);
  GString *excerpt = g_string_new(NULL);
  const char *p = valid;

  for (int count = 0; *p && count < max_characters; p = g_utf8_next_char(p), count++) {
    gunichar c = g_utf8_get_char(p);
    g_string_append_unichar(excerpt, g_unichar_iscntrl(c) || g_unichar_isspace(c) ? ' ' : c);
  }
  if (*p)
    g_string_append(excerpt, "…");
  return g_string_free(excerpt, FALSE);
}

char *hp_excerpt(const char *text, gssize length)
{
  return hp_one_line(text, length, EXCERPT_CHARACTERS);
}

static gboolean is_plain(gunichar c)
{
  gboolean control = c < 0x20 || (c >= 0x7f && c <= 0x9f);
  /* The line and paragraph separators, then the embeddings, overrides and isolates. */
  gboolean layout = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);

  return !control && !layout;
}

void hp_append_plain(GString *out, const char *text)
{
  const char *run = text;

  for (const char *p = text; *p; p = g_utf8_next_char(p)) {
    if (is_plain(g_utf8_get_char(p)))
      continue;
    g_string_append_len(out, run, p - run);
    g_string_append_c(out, ' ');
    run = g_utf8_next_char(p);
  }
  g_string_append(out, run);
}

char *hp_show_path(const char *path)
{
  g_autofree char *name = g_filename_display_name(path);
  GString *shown = g_string_new(NULL);

  hp_append_plain(shown, name);
  return g_string_free(shown, FALSE);
}

char *hp_fold(const char *text)
{
  if (g_str_is_ascii(text))
    return g_ascii_strdown(text, -1);

  g_autofree char *lower = g_utf8_casefold(text, -1);
  return g_utf8_normalize(lower, -1, G_NORMALIZE_NFKD);
}
