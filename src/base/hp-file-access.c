#include "hp-file-access.h"

#include <glib.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <linux/limits.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>

#define ACL_ATTRIBUTE "system.posix_acl_access"

typedef struct {
  struct posix_acl_xattr_header header;
  struct posix_acl_xattr_entry entries[];
} Acl;

static gboolean copy_group(int fd, gid_t group)
{
  struct stat status;

  return fchown(fd, -1, group) == 0 || (fstat(fd, &status) == 0 && status.st_gid == group);
}

static void copy_attributes(int fd, const char *path)
{
  g_autofree char *names = g_malloc(XATTR_LIST_MAX);
  g_autofree char *value = g_malloc(XATTR_SIZE_MAX);
  gssize length = listxattr(path, names, XATTR_LIST_MAX);

  for (const char *name = names; name - names < length; name += strlen(name) + 1) {
    if (!g_str_has_prefix(name, "user.") && !g_str_equal(name, "security.selinux"))
      continue;

    gssize size = getxattr(path, name, value, XATTR_SIZE_MAX);
    if (size >= 0)
      (void)fsetxattr(fd, name, value, size, 0);
  }
}

/* With a change of group, people move between the group and the others, and must gain nothing. */
static mode_t narrow_mode(mode_t mode)
{
  mode_t common = mode & (mode >> 3) & S_IRWXO;

  return (mode & S_IRWXU) | common << 3 | common;
}

static void narrow_acl(Acl *acl, gsize size)
{
  gsize n_entries = (size - sizeof *acl) / sizeof acl->entries[0];
  guint16 common = G_MAXUINT16;

  for (gsize i = 0; i < n_entries; i++)
    if (!(GUINT16_FROM_LE(acl->entries[i].e_tag) & (ACL_USER_OBJ | ACL_USER)))
      common &= acl->entries[i].e_perm;
  for (gsize i = 0; i < n_entries; i++)
    if (GUINT16_FROM_LE(acl->entries[i].e_tag) & (ACL_GROUP_OBJ | ACL_OTHER))
      acl->entries[i].e_perm = common;
}

static void copy_permissions(int fd, const char *path, mode_t mode, gboolean same_group)
{
  g_autofree Acl *acl = g_malloc(XATTR_SIZE_MAX);
  gssize size = getxattr(path, ACL_ATTRIBUTE, acl, XATTR_SIZE_MAX);

  if (size > 0) {
    if (!same_group)
      narrow_acl(acl, size);
    /* This sets the mode too. If it fails, the file stays private. */
    (void)fsetxattr(fd, ACL_ATTRIBUTE, acl, size, 0);
  } else {
    /* The new file may have inherited a list from its folder. */
    (void)fremovexattr(fd, ACL_ATTRIBUTE);
    (void)fchmod(fd, same_group ? mode : narrow_mode(mode));
  }
}

void hp_file_access_copy(int fd, const char *path, const struct stat *status)
{
  gboolean same_group = copy_group(fd, status->st_gid);

  copy_attributes(fd, path);
  copy_permissions(fd, path, status->st_mode & 0777, same_group);
  /* Last, as a file that was given away may no longer be ours to change. */
  G_GNUC_UNUSED int refused = fchown(fd, status->st_uid, -1);
}
