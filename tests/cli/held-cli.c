/* Linked into a copy of the command line, so that a test can signal it in the middle of a save.
 *
 * Before the call that HP_HOLD_AT names, it prints a line and waits for the end of its input. With
 * HP_NO_TMPFILE, the file system cannot make a file without a name. */
#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <unistd.h>

int __real_fsync(int fd);
int __real_rename(const char *from, const char *to);

static void hold_at(const char *call)
{
  char byte;

  if (g_strcmp0(g_getenv("HP_HOLD_AT"), call) == 0 && write(STDOUT_FILENO, "held\n", 5) > 0)
    while (read(STDIN_FILENO, &byte, 1) > 0)
      continue;
}

int __wrap_fsync(int fd)
{
  hold_at("fsync");
  return __real_fsync(fd);
}

int __wrap_rename(const char *from, const char *to)
{
  hold_at("rename");
  return __real_rename(from, to);
}

int __wrap_open(const char *path, int flags, ...)
{
  gboolean unnamed = (flags & O_TMPFILE) == O_TMPFILE;
  va_list arguments;

  va_start(arguments, flags);
  mode_t mode = unnamed || (flags & O_CREAT) ? va_arg(arguments, mode_t) : 0;
  va_end(arguments);

  if (unnamed && g_getenv("HP_NO_TMPFILE")) {
    errno = EOPNOTSUPP;
    return -1;
  }
  return openat(AT_FDCWD, path, flags, mode);
}

int __wrap_open64(const char *path, int flags, ...) __attribute__((alias("__wrap_open")));
