/* Only root may give a file away and not every file system has attributes, so the calls for both
 * are wrapped: the old file's come from `pretend`, and the new file's are noted there. */
#include "hp-atomic-file.h"
#include "hp-file-access.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#include <linux/posix_acl.h>

#define ACL_ATTRIBUTE "system.posix_acl_access"
#define NOBODY ((guint)-1)
#define OWNER 4001
#define GROUP 4002

typedef struct {
  guint32 version;
  struct {
    guint16 tag;
    guint16 permissions;
    guint32 id;
  } entries[5];
} Acl;

static struct {
  gboolean refuse_owner;
  gboolean refuse_group;
  gboolean refuse_acl;
  Acl old_acl; /* none while its version is 0 */
  Acl new_acl;
  guint owner;
  guint group;
  char attributes[100];
} pretend;

static int refuse(int code)
{
  errno = code;
  return -1;
}

int __wrap_fchown(int fd, uid_t owner, gid_t group)
{
  if ((owner != NOBODY && pretend.refuse_owner) || (group != NOBODY && pretend.refuse_group))
    return refuse(EPERM);
  pretend.owner = owner != NOBODY ? owner : pretend.owner;
  pretend.group = group != NOBODY ? group : pretend.group;
  return 0;
}

ssize_t __wrap_listxattr(const char *path, char *list, size_t size)
{
  static const char names[] = "user.tag\0security.capability\0security.selinux";

  memcpy(list, names, sizeof names);
  return sizeof names;
}

ssize_t __wrap_getxattr(const char *path, const char *name, void *value, size_t size)
{
  if (!g_str_equal(name, ACL_ATTRIBUTE))
    return g_snprintf(value, size, "%s;", name);
  if (!pretend.old_acl.version)
    return refuse(ENODATA);
  memcpy(value, &pretend.old_acl, sizeof(Acl));
  return sizeof(Acl);
}

int __wrap_fsetxattr(int fd, const char *name, const void *value, size_t size, int flags)
{
  if (!g_str_equal(name, ACL_ATTRIBUTE))
    memcpy(strchr(pretend.attributes, '\0'), value, size);
  else if (pretend.refuse_acl)
    return refuse(ENOSPC);
  else
    memcpy(&pretend.new_acl, value, size);
  return 0;
}

int __wrap_fremovexattr(int fd, const char *name)
{
  g_assert_cmpstr(name, ==, ACL_ATTRIBUTE);
  pretend.new_acl = (Acl){0};
  return 0;
}

/* One that lets a named user read and write. */
static Acl create_acl(guint16 group, guint16 other)
{
  return (Acl){GUINT32_TO_LE(2),
               {
                   {GUINT16_TO_LE(ACL_USER_OBJ), GUINT16_TO_LE(6)},
                   {GUINT16_TO_LE(ACL_USER), GUINT16_TO_LE(6), GUINT32_TO_LE(4003)},
                   {GUINT16_TO_LE(ACL_GROUP_OBJ), GUINT16_TO_LE(group)},
                   {GUINT16_TO_LE(ACL_MASK), GUINT16_TO_LE(6)},
                   {GUINT16_TO_LE(ACL_OTHER), GUINT16_TO_LE(other)},
               }};
}

static void assert_acl(Acl expected)
{
  g_assert_cmpmem(&pretend.new_acl, sizeof(Acl), &expected, sizeof(Acl));
}

static void reset(void)
{
  memset(&pretend, 0, sizeof pretend);
  pretend.owner = pretend.group = NOBODY;
}

/* Returns the mode that the successor of a stranger's file gets. */
static mode_t copy_access(mode_t mode)
{
  g_autofree char *path = NULL;
  int fd = g_file_open_tmp(NULL, &path, NULL);
  struct stat status = {.st_mode = S_IFREG | mode, .st_uid = OWNER, .st_gid = GROUP};

  hp_file_access_copy(fd, "old", &status);
  g_assert_cmpint(fstat(fd, &status) | close(fd) | g_unlink(path), ==, 0);
  return status.st_mode & 07777;
}

static void test_everything_is_kept(void)
{
  reset();
  g_assert_cmpuint(copy_access(06750), ==, 0750);
  g_assert_cmpuint(pretend.owner, ==, OWNER);
  g_assert_cmpuint(pretend.group, ==, GROUP);
  g_assert_cmpstr(pretend.attributes, ==, "user.tag;security.selinux;");
}

static void test_owner_refused(void)
{
  reset();
  pretend.refuse_owner = TRUE;
  g_assert_cmpuint(copy_access(0660), ==, 0660);
  g_assert_cmpuint(pretend.group, ==, GROUP);
}

static void test_group_refused(void)
{
  const mode_t modes[][2] = {{0660, 0600}, {0664, 0644}, {0604, 0600}, {0666, 0666}};

  for (gsize i = 0; i < G_N_ELEMENTS(modes); i++) {
    reset();
    pretend.refuse_group = TRUE;
    g_assert_cmpuint(copy_access(modes[i][0]), ==, modes[i][1]);
  }
}

static void test_acl(void)
{
  reset();
  pretend.old_acl = create_acl(6, 4);
  copy_access(0664);
  assert_acl(create_acl(6, 4));

  pretend.refuse_group = TRUE;
  copy_access(0664);
  assert_acl(create_acl(4, 4));

  pretend.old_acl = create_acl(0, 4);
  copy_access(0664);
  assert_acl(create_acl(0, 0));
}

static void test_acl_refused(void)
{
  reset();
  pretend.old_acl = create_acl(0, 0);
  pretend.refuse_acl = TRUE;
  g_assert_cmpuint(copy_access(0660), ==, 0600);
}

static void test_inherited_acl_is_dropped(void)
{
  reset();
  pretend.new_acl = create_acl(6, 4);
  copy_access(0640);
  assert_acl((Acl){0});
}

static void test_saving_hands_access_on(void)
{
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  g_autofree char *path = g_build_filename(folder, "file", NULL);
  struct stat status;

  reset();
  umask(027);
  g_assert_true(hp_atomic_file_save(path, "old", 3, NULL));
  g_assert_cmpint(stat(path, &status), ==, 0);
  g_assert_cmpuint(status.st_mode & 07777, ==, 0640);
  g_assert_cmpuint(pretend.owner, ==, NOBODY);

  g_assert_true(hp_atomic_file_save(path, "new", 3, NULL));
  g_assert_cmpuint(pretend.owner, ==, status.st_uid);
  g_assert_cmpuint(pretend.group, ==, status.st_gid);

  /* A group that is right already is not lost where it cannot be set. */
  pretend.refuse_group = TRUE;
  g_assert_true(hp_atomic_file_save(path, "newer", 5, NULL));
  g_assert_cmpint(stat(path, &status) | g_unlink(path) | g_rmdir(folder), ==, 0);
  g_assert_cmpuint(status.st_mode & 07777, ==, 0640);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/access/kept", test_everything_is_kept);
  g_test_add_func("/access/owner-refused", test_owner_refused);
  g_test_add_func("/access/group-refused", test_group_refused);
  g_test_add_func("/access/acl", test_acl);
  g_test_add_func("/access/acl-refused", test_acl_refused);
  g_test_add_func("/access/inherited-acl", test_inherited_acl_is_dropped);
  g_test_add_func("/access/saving", test_saving_hands_access_on);
  return g_test_run();
}
