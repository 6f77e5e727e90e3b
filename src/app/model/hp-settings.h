/* Opens the preferences, wherever the program runs from. */
#pragma once

#include <gio/gio.h>

/* The keys that a schema must have to be used, and then NULL. */
extern const char *const hp_settings_keys[];

/* Uses the installed schema, or else a copy inside the program, so that a schema that is missing
 * or left over from another version never aborts it. */
GSettings *hp_settings_new(GError **error);
