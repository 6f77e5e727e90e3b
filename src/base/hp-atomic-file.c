#include "hp-atomic-file.h"

#include "hp-destination.h"
#include "hp-error.h"
#include "hp-file-access.h"
#include "hp-temporary.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

struct HpAtomicFile {
  char *path;
  HpDestination destination;
  HpTemporary *temporary; /* NULL for a stream */
  int failure;            /* the errno of a write that failed */
};

static gboolean fail(const HpAtomicFile *self, int code, GError **error)
{
  const char *target = self->destination.path;
  /* A link that is there to see would not explain "No such file or directory". */
  g_autofree char *name = code == ENOENT && !g_str_equal(self->path, target)
                              ? g_strconcat(self->path, " -> ", target, NULL)
                              : g_strdup(self->path);
  g_autofree char *shown = g_filename_display_name(name);

  return hp_fail_to_write(error, g_file_error_from_errno(code), shown, g_strerror(code));
}

static gboolean open_temporary(HpAtomicFile *self)
{
  const HpDestination *old = &self->destination;
  gboolean exists = old->kind == HP_DESTINATION_FILE;

  if (exists && access(old->path, W_OK) != 0)
    return FALSE;

  self->temporary = hp_temporary_new(old->path, exists ? 0600 : 0666);
  if (self->temporary && exists)
    hp_file_access_copy(hp_temporary_get_fd(self->temporary), old->path, &old->status);
  return self->temporary != NULL;
}

HpAtomicFile *hp_atomic_file_open(const char *path, GError **error)
{
  g_autoptr(HpAtomicFile) self = g_new0(HpAtomicFile, 1);

  self->path = g_strdup(path);
  if (hp_destination_find(&self->destination, path) &&
      (self->destination.kind == HP_DESTINATION_STREAM || open_temporary(self)))
    return g_steal_pointer(&self);

  fail(self, errno, error);
  return NULL;
}

gboolean hp_atomic_file_write(HpAtomicFile *self, const void *data, gsize size, GError **error)
{
  int fd = self->temporary ? hp_temporary_get_fd(self->temporary) : self->destination.fd;
  gsize done = 0;

  while (done < size && !self->failure) {
    gssize written = write(fd, (const char *)data + done, size - done);

    if (written > 0)
      done += written;
    else if (written == 0)
      self->failure = EIO;
    else if (errno == EAGAIN) /* whoever shares the descriptor made it non-blocking */
      (void)poll(&(struct pollfd){.fd = fd, .events = POLLOUT}, 1, -1);
    else if (errno != EINTR)
      self->failure = errno;
  }
  return !self->failure || fail(self, self->failure, error);
}

gboolean hp_atomic_file_commit(HpAtomicFile *self, GError **error)
{
  if (self->failure)
    return fail(self, self->failure, error);

  gboolean done = self->temporary ? hp_temporary_commit(self->temporary)
                                  : close(g_steal_fd(&self->destination.fd)) == 0;
  return done || fail(self, errno, error);
}

void hp_atomic_file_free(HpAtomicFile *self)
{
  if (self->destination.fd >= 0)
    close(self->destination.fd);
  g_clear_pointer(&self->temporary, hp_temporary_free);
  g_free(self->destination.path);
  g_free(self->path);
  g_free(self);
}

gboolean hp_atomic_file_save(const char *path, const void *data, gsize size, GError **error)
{
  g_autoptr(HpAtomicFile) file = hp_atomic_file_open(path, error);

  return file && hp_atomic_file_write(file, data, size, error) &&
         hp_atomic_file_commit(file, error);
}
