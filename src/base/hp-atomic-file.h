/* Replaces a file all at once, or not at all.
 *
 * Bytes go to a temporary file (hp-temporary.h), which is synced and renamed over the target.
 * Unlike g_file_set_contents() this follows symbolic links, even to a file that is yet to be made,
 * keeps owner and permissions (hp-file-access.h), respects a read-only file and streams; unlike
 * g_file_replace() it never falls back to writing a file in place.
 *
 * A pipe, a device or a descriptor such as /dev/stdout cannot be replaced. It gets the bytes as
 * they are written, and keeps them without a commit.
 *
 * Errors are in G_FILE_ERROR and name the file. */
#pragma once

#include <glib.h>

typedef struct HpAtomicFile HpAtomicFile;

HpAtomicFile *hp_atomic_file_open(const char *path, GError **error);

/* Not buffered. A failed write makes the commit fail too. */
gboolean hp_atomic_file_write(HpAtomicFile *self, const void *data, gsize size, GError **error);

/* Puts the new contents in place. Call it at most once. */
gboolean hp_atomic_file_commit(HpAtomicFile *self, GError **error);

/* Without a commit, discards what was written. */
void hp_atomic_file_free(HpAtomicFile *self);

/* Open, write and commit in one. */
gboolean hp_atomic_file_save(const char *path, const void *data, gsize size, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpAtomicFile, hp_atomic_file_free)
