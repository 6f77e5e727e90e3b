/* Opens the preferences, wherever the program runs from. */
#pragma once

#include <gio/gio.h>

/* Uses the installed schema, or else a copy inside the program, so that a schema that is missing
 * or left over from another version never aborts it. */
GSettings *hp_settings_new(GError **error);
