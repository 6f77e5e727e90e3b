#include "hp-table.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-string.h"

static const char *get_name(const void *rows, gsize row_size, gsize index)
{
  return *(const char *const *)((const char *)rows + index * row_size);
}

char *hp_table_join_names(const void *rows, gsize n_rows, gsize row_size)
{
  GString *names = g_string_new(NULL);

  for (gsize i = 0; i < n_rows; i++)
    g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", get_name(rows, row_size, i));
  return g_string_free(names, FALSE);
}

int hp_table_find(const void *rows, gsize n_rows, gsize row_size, const char *name, GError **error)
{
  for (gsize i = 0; i < n_rows; i++)
    if (g_ascii_strcasecmp(get_name(rows, row_size, i), name) == 0)
      return (int)i;

  g_autofree char *shown = hp_excerpt(name, -1);
  g_autofree char *names = hp_table_join_names(rows, n_rows, row_size);
  g_set_error(error, HP_ERROR, HP_ERROR_INVALID, _("“%s” is unknown; choose from %s"), shown,
              names);
  return -1;
}
