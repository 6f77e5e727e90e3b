/* Keeps other processes from saving in a folder between this one's reading and its writing. */
#pragma once

#include <glib.h>
#include <unistd.h>

typedef int HpFolderLock;

/* Blocks until the folder is free. Hold the result in a g_auto(). Some network file systems cannot
 * lock, which is no reason to refuse a save, so this never fails. */
HpFolderLock hp_folder_lock(const char *folder);

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(HpFolderLock, close, -1)
