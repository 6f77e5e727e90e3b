#include "hp-destination.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* As many as Linux follows. */
#define MAX_LINKS 40

/* The number of the descriptor that `path` itself names, or -1. */
static int parse_descriptor(const char *path, gboolean *is_ours)
{
  g_autofree char *name = g_path_get_basename(path);
  guint64 number = 0;

  if (!g_ascii_string_to_unsigned(name, 10, 0, G_MAXINT, &number, NULL))
    return -1;

  g_autofree char *folder = g_path_get_dirname(path);
  *is_ours = g_str_equal(folder, "/dev/fd") || g_str_equal(folder, "/proc/self/fd");
  if (*is_ours)
    return (int)number;

  g_autofree char *resolved = realpath(folder, NULL);
  if (!resolved || !g_pattern_match_simple("/proc/*/fd", resolved))
    return -1;

  g_autofree char *process = g_file_read_link("/proc/self", NULL);
  g_autofree char *prefix = g_strconcat("/proc/", process, "/", NULL);
  *is_ours = process && g_str_has_prefix(resolved, prefix);
  return (int)number;
}

/* Returns whether `*path` was a link. */
static gboolean follow_link(char **path)
{
  g_autofree char *target = g_file_read_link(*path, NULL);
  g_autofree char *folder = g_path_get_dirname(*path);

  if (!target)
    return FALSE;
  g_free(*path);
  *path = g_path_is_absolute(target) ? g_steal_pointer(&target)
                                     : g_build_filename(folder, target, NULL);
  return TRUE;
}

static gboolean take_stream(HpDestination *self, int fd)
{
  self->kind = HP_DESTINATION_STREAM;
  self->fd = fd;
  return fd >= 0;
}

gboolean hp_destination_find(HpDestination *self, const char *path)
{
  *self = (HpDestination){.kind = HP_DESTINATION_MISSING, .path = g_strdup(path), .fd = -1};

  /* This also leaves it to the system to refuse a loop, or a stranger's link in /tmp. */
  gboolean exists = stat(path, &self->status) == 0;
  if (!exists && errno != ENOENT)
    return FALSE;

  int n_links = 0;
  do {
    gboolean is_ours = FALSE;
    int fd = parse_descriptor(self->path, &is_ours);

    /* Opening ours by name would start a new offset, and fail for a socket. */
    if (fd >= 0)
      return take_stream(self, is_ours ? fcntl(fd, F_DUPFD_CLOEXEC, 0)
                                       : open(path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC));
  } while (n_links++ < MAX_LINKS && follow_link(&self->path));

  if (exists && !S_ISREG(self->status.st_mode))
    return take_stream(self, open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC));
  if (exists)
    self->kind = HP_DESTINATION_FILE;
  return TRUE;
}
