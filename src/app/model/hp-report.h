/* Tells the outcome of reading or writing a file. */
#pragma once

#include <glib.h>

/* `headline`, and a line for each notice. `notices` may be NULL. */
char *hp_report_new(const char *headline, GStrv notices);

/* The same for a save, or the message of `error` if that is not NULL. */
char *hp_report_new_for_save(const char *path, GStrv notices, const GError *error);
