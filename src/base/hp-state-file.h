/* Small versioned key files in the user's XDG state folder, for what the program remembers by
 * itself. Unlike GSettings they need no session bus. */
#pragma once

#include <glib.h>

#define HP_STATE_GROUP "State"

/* Never NULL: a file that is missing, damaged or from a newer version reads as empty. */
GKeyFile *hp_state_file_load(const char *name);

typedef void (*HpStateEditFunc)(GKeyFile *contents, gconstpointer data);

/* Reads, edits and replaces the file, while no other process can. It blocks. A file from a newer
 * version is left alone, and a damaged one is first renamed to NAME.damaged. */
gboolean hp_state_file_update(const char *name, HpStateEditFunc edit, gconstpointer data,
                              GError **error);
