#include "hp-atomic-file.h"

#include "hp-i18n.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

struct HpAtomicFile {
  char *shown_name;
  char *target;
  char *temporary; /* NULL for a pipe or device, and once it has been renamed */
  FILE *stream;
};

static gboolean fail(const HpAtomicFile *self, GError **error)
{
  int code = errno != 0 ? errno : EIO;

  g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(code), _("Could not write “%s”: %s"),
              self->shown_name, g_strerror(code));
  return FALSE;
}

static int open_temporary(HpAtomicFile *self, const struct stat *existing)
{
  g_autofree char *folder = g_path_get_dirname(self->target);
  g_autofree char *name = g_build_filename(folder, ".hue-picker-XXXXXX", NULL);

  if (existing && access(self->target, W_OK) != 0)
    return -1;

  int fd = g_mkstemp_full(name, O_RDWR | O_CLOEXEC, 0666);
  if (fd < 0)
    return -1;
  self->temporary = g_steal_pointer(&name);
  /* Some file systems have no permissions, which is no reason to refuse the write. */
  if (existing)
    (void)fchmod(fd, existing->st_mode & 0777);
  return fd;
}

HpAtomicFile *hp_atomic_file_open(const char *path, GError **error)
{
  g_autoptr(HpAtomicFile) self = g_new0(HpAtomicFile, 1);
  g_autofree char *resolved = realpath(path, NULL);
  struct stat status;
  gboolean exists = stat(path, &status) == 0;

  self->shown_name = g_filename_display_name(path);
  self->target = g_strdup(resolved ? resolved : path);

  int fd = exists && !S_ISREG(status.st_mode) ? open(path, O_WRONLY | O_CLOEXEC)
                                              : open_temporary(self, exists ? &status : NULL);
  if (fd >= 0)
    self->stream = fdopen(fd, "wb");
  if (!self->stream) {
    fail(self, error);
    if (fd >= 0)
      close(fd);
    return NULL;
  }
  return g_steal_pointer(&self);
}

FILE *hp_atomic_file_get_stream(HpAtomicFile *self)
{
  return self->stream;
}

gboolean hp_atomic_file_write(HpAtomicFile *self, const void *data, gsize size, GError **error)
{
  return size == 0 || fwrite(data, 1, size, self->stream) == size || fail(self, error);
}

/* Makes the rename survive a power cut. The contents are whole either way. */
static void sync_folder(const char *path)
{
  g_autofree char *folder = g_path_get_dirname(path);
  int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  if (fd >= 0) {
    (void)fsync(fd);
    close(fd);
  }
}

gboolean hp_atomic_file_commit(HpAtomicFile *self, GError **error)
{
  if (fflush(self->stream) != 0 || ferror(self->stream))
    return fail(self, error);
  if (self->temporary && fsync(fileno(self->stream)) != 0)
    return fail(self, error);
  if (fclose(g_steal_pointer(&self->stream)) != 0)
    return fail(self, error);
  if (!self->temporary)
    return TRUE;
  if (rename(self->temporary, self->target) != 0)
    return fail(self, error);

  g_clear_pointer(&self->temporary, g_free);
  sync_folder(self->target);
  return TRUE;
}

void hp_atomic_file_free(HpAtomicFile *self)
{
  if (self->stream)
    (void)fclose(self->stream);
  if (self->temporary)
    unlink(self->temporary);
  g_free(self->temporary);
  g_free(self->target);
  g_free(self->shown_name);
  g_free(self);
}

gboolean hp_atomic_file_save(const char *path, const void *data, gsize size, GError **error)
{
  g_autoptr(HpAtomicFile) file = hp_atomic_file_open(path, error);

  return file && hp_atomic_file_write(file, data, size, error) &&
         hp_atomic_file_commit(file, error);
}
