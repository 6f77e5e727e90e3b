#include "hp-contents.h"

#include "hp-i18n.h"
#include "hp-string.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

#define CHUNK_BYTES (32 * 1024)

static HpContentsResult read_stream(FILE *stream, gsize limit, GString *contents)
{
  char chunk[CHUNK_BYTES];
  struct stat status;

  if (fstat(fileno(stream), &status) != 0)
    return HP_CONTENTS_FAILED;
  if (S_ISREG(status.st_mode) && (guint64)status.st_size > limit)
    return HP_CONTENTS_REFUSED;

  for (gsize count; (count = fread(chunk, 1, sizeof chunk, stream)) > 0;) {
    if (count > limit - contents->len)
      return HP_CONTENTS_REFUSED;
    g_string_append_len(contents, chunk, (gssize)count);
  }
  return ferror(stream) ? HP_CONTENTS_FAILED : HP_CONTENTS_OK;
}

static HpContentsResult compare_stream(FILE *stream, const GString *expected)
{
  char chunk[CHUNK_BYTES];
  const char *data = expected->str;
  gsize left = expected->len;

  for (gsize count; (count = fread(chunk, 1, sizeof chunk, stream)) > 0;) {
    if (count > left || memcmp(chunk, data, count) != 0)
      return HP_CONTENTS_REFUSED;
    data += count;
    left -= count;
  }
  if (ferror(stream))
    return HP_CONTENTS_FAILED;
  return left == 0 ? HP_CONTENTS_OK : HP_CONTENTS_REFUSED;
}

/* Reports a failure while errno still tells its cause, then closes `stream` if it was opened. */
static HpContentsResult finish(FILE *stream, HpContentsResult result, const char *path,
                               GError **error)
{
  if (result == HP_CONTENTS_FAILED) {
    int code = errno;
    g_autofree char *shown = hp_show_path(path);
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(code), _("Could not read “%s”: %s"),
                shown, g_strerror(code));
  }
  if (stream)
    (void)fclose(stream);
  return result;
}

HpContentsResult hp_contents_read(const char *path, gsize limit, GString *contents, GError **error)
{
  FILE *stream = fopen(path, "rbe");

  return finish(stream, stream ? read_stream(stream, limit, contents) : HP_CONTENTS_FAILED, path,
                error);
}

HpContentsResult hp_contents_compare(const char *path, const GString *expected, GError **error)
{
  FILE *stream = fopen(path, "rbe");

  return finish(stream, stream ? compare_stream(stream, expected) : HP_CONTENTS_FAILED, path,
                error);
}
