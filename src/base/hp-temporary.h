/* A file that is to take another's place, and leaves nothing behind if it never does.
 *
 * Where the file system allows, it has no name until it is complete, so that however the process
 * ends, it is gone. Elsewhere it is a `.hue-picker-*` file beside its target. Any thread may call
 * these functions, and those that fail set errno. */
#pragma once

#include <glib.h>
#include <sys/types.h>

typedef struct HpTemporary HpTemporary;

/* `target` may not be a symbolic link. The umask applies to `mode`. */
HpTemporary *hp_temporary_new(const char *target, mode_t mode);

/* Open for writing, and owned by `self`. */
int hp_temporary_get_fd(const HpTemporary *self);

/* Syncs the file and renames it to its target. Call it at most once. */
gboolean hp_temporary_commit(HpTemporary *self);

/* Without a commit, removes the file. */
void hp_temporary_free(HpTemporary *self);

/* From now on, a signal that ends the process first removes every temporary file that has a name.
 * Signals that are ignored or handled already are left as they are. */
void hp_temporary_remove_on_signals(void);
