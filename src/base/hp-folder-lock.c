#include "hp-folder-lock.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>

HpFolderLock hp_folder_lock(const char *folder)
{
  int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  while (fd >= 0 && flock(fd, LOCK_EX) != 0 && errno == EINTR)
    continue;
  return fd;
}
