/* Replaces a file all at once, or not at all.
 *
 * Bytes go to a temporary file beside the target, which is synced and renamed over it. Unlike
 * g_file_set_contents() this follows a symbolic link, keeps permissions, respects a read-only
 * file and streams; unlike g_file_replace() it never falls back to writing in place.
 * Errors are in G_FILE_ERROR and name the file. */
#pragma once

#include <glib.h>
#include <stdio.h>

typedef struct HpAtomicFile HpAtomicFile;

HpAtomicFile *hp_atomic_file_open(const char *path, GError **error);

/* Owned by `self`. A failed write on it makes the commit fail. */
FILE *hp_atomic_file_get_stream(HpAtomicFile *self);

gboolean hp_atomic_file_write(HpAtomicFile *self, const void *data, gsize size, GError **error);

/* Puts the new contents in place. Call it at most once. */
gboolean hp_atomic_file_commit(HpAtomicFile *self, GError **error);

/* Without a commit, discards what was written. */
void hp_atomic_file_free(HpAtomicFile *self);

/* Open, write and commit in one. */
gboolean hp_atomic_file_save(const char *path, const void *data, gsize size, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpAtomicFile, hp_atomic_file_free)
