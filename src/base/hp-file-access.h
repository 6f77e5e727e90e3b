/* Hands on who may use a file to the one that replaces it. */
#pragma once

#include <sys/stat.h>

/* Gives `fd`, a new file that only its owner may use, what the file at `path` has: owner, group,
 * permissions, access control list, SELinux label and `user.` attributes. `status` is that file's.
 *
 * What the process or the file system may not set is left out. If that is the group, the new group
 * and others get only the access that both the old group and others had. Set-ID bits and
 * capabilities were granted to the old contents, and are dropped. */
void hp_file_access_copy(int fd, const char *path, const struct stat *status);
