/* Finds things by name in a table whose rows each begin with a `const char *` name. */
#pragma once

#include <glib.h>

/* Ignores ASCII case. Returns the row's index, or -1 with an error that lists the valid names. */
int hp_table_find(const void *rows, gsize n_rows, gsize row_size, const char *name, GError **error);

/* The names, joined by commas. */
char *hp_table_join_names(const void *rows, gsize n_rows, gsize row_size);
