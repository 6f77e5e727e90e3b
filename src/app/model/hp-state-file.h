/* Small versioned key files in the user's XDG state folder, for what the program remembers by
 * itself. Unlike GSettings they need no session bus. */
#pragma once

#include <glib.h>

#define HP_STATE_GROUP "State"

/* Never NULL: a file that is missing, damaged or from a newer version reads as empty. */
GKeyFile *hp_state_file_load(const char *name);

/* Writes atomically, in a worker thread and in the order of the calls. A file from a newer
 * version is left alone, and a damaged one is first renamed to NAME.damaged. */
void hp_state_file_save(const char *name, GKeyFile *contents);

gboolean hp_state_file_is_saving(void);

/* Waits until everything has been written. */
void hp_state_file_flush(void);
