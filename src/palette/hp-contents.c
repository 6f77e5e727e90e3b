#include "hp-contents.h"

#include "hp-i18n.h"
#include "hp-text.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

#define CHUNK_BYTES (64 * 1024)

static HpContentsResult read_stream(FILE *stream, gsize limit, GString *contents)
{
  struct stat status;

  if (fstat(fileno(stream), &status) != 0)
    return HP_CONTENTS_FAILED;
  if (S_ISREG(status.st_mode) && (guint64)status.st_size > limit)
    return HP_CONTENTS_TOO_LARGE;

  while (!feof(stream)) {
    gsize size = contents->len;
    g_string_set_size(contents, size + CHUNK_BYTES);
    g_string_truncate(contents, size + fread(contents->str + size, 1, CHUNK_BYTES, stream));
    if (ferror(stream))
      return HP_CONTENTS_FAILED;
    if (contents->len > limit)
      return HP_CONTENTS_TOO_LARGE;
  }
  return HP_CONTENTS_READ;
}

HpContentsResult hp_contents_read(const char *path, gsize limit, GString *contents, GError **error)
{
  FILE *stream = fopen(path, "rbe");
  HpContentsResult result = stream ? read_stream(stream, limit, contents) : HP_CONTENTS_FAILED;

  if (result == HP_CONTENTS_FAILED) {
    int code = errno;
    g_autofree char *shown = hp_text_show_path(path);
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(code), _("Could not read “%s”: %s"),
                shown, g_strerror(code));
  }
  if (stream)
    (void)fclose(stream);
  return result;
}
