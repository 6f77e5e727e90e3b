/* The error domain for input that is refused. Messages are translated and fit to show. */
#pragma once

#include <glib.h>

#define HP_ERROR (hp_error_quark())

typedef enum {
  HP_ERROR_INVALID,
} HpError;

GQuark hp_error_quark(void);

/* Sets HP_ERROR_INVALID. Always FALSE, for `return hp_fail(error, …)`. */
#define hp_fail(error, ...) (g_set_error(error, HP_ERROR, HP_ERROR_INVALID, __VA_ARGS__), FALSE)

/* Users' bytes made fit to show: valid UTF-8, on one line, cut short with an ellipsis. `length` is
 * -1 for a terminated string. */
char *hp_one_line(const char *text, gssize length, int max_characters);

/* The same, short enough to quote in a message. */
char *hp_excerpt(const char *text, gssize length);

/* Looks `name` up in a table whose rows each begin with a `const char *` name, ignoring ASCII
 * case. Returns the row's index, or -1 with an error that lists the valid names. */
int hp_table_find(const void *rows, gsize n_rows, gsize row_size, const char *name, GError **error);

/* The names in such a table, joined by commas. */
char *hp_table_join_names(const void *rows, gsize n_rows, gsize row_size);

const char *hp_table_get_name(const void *rows, gsize row_size, gsize index);
