/* Reads a whole file or pipe. Unlike g_file_get_contents() it stops once the answer is known. */
#pragma once

#include <glib.h>

typedef enum {
  HP_CONTENTS_OK,
  HP_CONTENTS_REFUSED, /* too large, or different. Sets no error: the caller knows what it means */
  HP_CONTENTS_FAILED,  /* sets an error in G_FILE_ERROR that names the file */
} HpContentsResult;

/* `contents` starts empty. A regular file over `limit` bytes is refused unread. */
HpContentsResult hp_contents_read(const char *path, gsize limit, GString *contents, GError **error);

/* Refuses a file that does not hold exactly those bytes. */
HpContentsResult hp_contents_compare(const char *path, const GString *expected, GError **error);
