/* Errors for input that is refused and for files that cannot be written. Messages are translated
 * and fit to show. */
#pragma once

#include <glib.h>

#define HP_ERROR (hp_error_quark())

typedef enum {
  HP_ERROR_INVALID,
} HpError;

GQuark hp_error_quark(void);

/* Sets HP_ERROR_INVALID. Always FALSE, for `return hp_fail(error, …)`. */
#define hp_fail(error, ...) (g_set_error(error, HP_ERROR, HP_ERROR_INVALID, __VA_ARGS__), FALSE)

/* Sets a G_FILE_ERROR, and is always FALSE too. `shown` is the file's name in UTF-8. */
gboolean hp_fail_to_write(GError **error, GFileError code, const char *shown, const char *reason);
