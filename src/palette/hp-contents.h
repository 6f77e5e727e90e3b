/* Reads a whole file or pipe. Unlike g_file_get_contents() it stops at a limit. */
#pragma once

#include <glib.h>

typedef enum {
  HP_CONTENTS_READ,
  HP_CONTENTS_TOO_LARGE, /* sets no error, as the caller knows what the limit is for */
  HP_CONTENTS_FAILED,    /* sets an error in G_FILE_ERROR that names the file */
} HpContentsResult;

/* `contents` starts empty. A regular file over `limit` bytes is refused unread. */
HpContentsResult hp_contents_read(const char *path, gsize limit, GString *contents, GError **error);
