#include "hp-error.h"

#include "hp-i18n.h"

#define EXCERPT_CHARACTERS 40

GQuark hp_error_quark(void)
{
  return g_quark_from_static_string("hp-error");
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

const char *hp_table_get_name(const void *rows, gsize row_size, gsize index)
{
  return *(const char *const *)((const char *)rows + index * row_size);
}

char *hp_table_join_names(const void *rows, gsize n_rows, gsize row_size)
{
  GString *names = g_string_new(NULL);

  for (gsize i = 0; i < n_rows; i++)
    g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", hp_table_get_name(rows, row_size, i));
  return g_string_free(names, FALSE);
}

int hp_table_find(const void *rows, gsize n_rows, gsize row_size, const char *name, GError **error)
{
  for (gsize i = 0; i < n_rows; i++)
    if (g_ascii_strcasecmp(hp_table_get_name(rows, row_size, i), name) == 0)
      return (int)i;

  g_autofree char *shown = hp_excerpt(name, -1);
  g_autofree char *names = hp_table_join_names(rows, n_rows, row_size);
  g_set_error(error, HP_ERROR, HP_ERROR_INVALID, _("“%s” is unknown; choose from %s"), shown,
              names);
  return -1;
}
