#include "hp-palette-file.h"
#include "hp-palette-store.h"
#include "hp-test.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <linux/capability.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

/* A store that has saved `saved`, and a longer list to try to save over it. */
typedef struct {
  HpPaletteStore *store;
  char *root;
  char *folder;
  char *path;
  GPtrArray *saved;
  GPtrArray *edited;
} Fixture;

static gboolean disk_is_full;
/* A file that another process writes while the store next waits for the lock. */
static const char *rival_path;
/* A folder that must be locked at the next sync. */
static const char *guarded_folder;

int __real_flock(int fd, int operation);
int __real_fsync(int fd);

int __wrap_flock(int fd, int operation)
{
  if (rival_path)
    g_assert_true(g_file_set_contents(g_steal_pointer(&rival_path), "rival", -1, NULL));
  return __real_flock(fd, operation);
}

/* Each opening of a folder has a lock of its own, as another process would. */
static gboolean is_locked(const char *folder)
{
  int fd = open(folder, O_RDONLY | O_DIRECTORY);
  gboolean locked = __real_flock(fd, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;

  g_assert_no_errno(close(fd));
  return locked;
}

int __wrap_fsync(int fd)
{
  if (guarded_folder)
    g_assert_true(is_locked(g_steal_pointer(&guarded_folder)));
  errno = ENOSPC;
  return disk_is_full ? -1 : __real_fsync(fd);
}

static GPtrArray *create_palettes(guint n_colors)
{
  GPtrArray *palettes = hp_palette_array_new();
  HpPalette *palette = hp_palette_new("Shore \"色\"\n");

  for (guint i = 0; i < n_colors; i++)
    hp_palette_append(palette, plain(i * 0x9e3779b1), i % 2 ? "\\ 🌅\r\001" : NULL);
  g_ptr_array_add(palettes, palette);
  g_ptr_array_add(palettes, hp_palette_new(NULL));
  return palettes;
}

static void set_up(Fixture *f, gconstpointer data)
{
  f->root = g_dir_make_tmp(NULL, NULL);
  f->folder = g_build_filename(f->root, "not-made-yet", NULL);
  f->path = g_build_filename(f->folder, "palettes.json", NULL);
  f->store = hp_palette_store_new(f->path);
  f->saved = create_palettes(3);
  f->edited = create_palettes(2000);
  g_assert_true(hp_palette_store_save(f->store, f->saved, NULL));
}

static void tear_down(Fixture *f, gconstpointer data)
{
  g_autoptr(GDir) folder = g_dir_open(f->folder, 0, NULL);

  for (const char *name; (name = g_dir_read_name(folder));) {
    g_autofree char *path = g_build_filename(f->folder, name, NULL);
    g_remove(path);
  }
  g_rmdir(f->folder);
  g_rmdir(f->root);

  g_ptr_array_unref(f->edited);
  g_ptr_array_unref(f->saved);
  g_free(f->path);
  g_free(f->folder);
  g_free(f->root);
  hp_palette_store_free(f->store);
}

static void assert_holds(const char *path, const GPtrArray *expected)
{
  g_autoptr(HpPaletteStore) store = hp_palette_store_new(path);
  g_autoptr(GError) error = NULL;
  g_autoptr(GPtrArray) palettes = hp_palette_store_load(store, &error);

  g_assert_no_error(error);
  g_assert_cmpuint(palettes->len, ==, expected->len);
  for (guint i = 0; i < palettes->len; i++)
    g_assert_true(hp_palette_equal(palettes->pdata[i], expected->pdata[i]));
}

static void assert_text(const char *path, const char *expected)
{
  g_autofree char *text = NULL;

  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  g_assert_cmpstr(text, ==, expected);
}

static void assert_save_fails(Fixture *f, GQuark domain, int code)
{
  g_autoptr(GError) error = NULL;

  g_assert_false(hp_palette_store_save(f->store, f->edited, &error));
  g_assert_error(error, domain, code);
  g_assert_nonnull(strstr(error->message, "palettes.json"));
}

/* What was saved before is whole, nothing is left beside it, and saving works again. */
static void assert_recovers(Fixture *f)
{
  g_autoptr(GDir) folder = g_dir_open(f->folder, 0, NULL);

  assert_holds(f->path, f->saved);
  g_assert_cmpstr(g_dir_read_name(folder), ==, "palettes.json");
  g_assert_null(g_dir_read_name(folder));
  g_assert_true(hp_palette_store_save(f->store, f->edited, NULL));
  assert_holds(f->path, f->edited);
}

static void test_default_path(void)
{
  g_autoptr(HpPaletteStore) store = hp_palette_store_new(NULL);

  g_assert_cmpstr(hp_palette_store_get_path(store), ==, "/data/hue-picker/palettes.json");
}

static void test_round_trip(Fixture *f, gconstpointer data)
{
  assert_recovers(f);
}

static void test_missing(Fixture *f, gconstpointer data)
{
  g_autoptr(GPtrArray) none = hp_palette_array_new();

  g_assert_cmpint(g_remove(f->path), ==, 0);
  assert_holds(f->path, none);
  g_assert_true(hp_palette_store_save(f->store, f->saved, NULL));
  assert_holds(f->path, f->saved);
}

static void test_beyond_import_limits(Fixture *f, gconstpointer data)
{
  g_autoptr(GPtrArray) palettes = create_palettes(HP_PALETTE_MAX_COLORS + 1);
  GStatBuf status;

  g_assert_true(hp_palette_store_save(f->store, palettes, NULL));
  g_assert_cmpint(g_stat(f->path, &status), ==, 0);
  g_assert_cmpuint(status.st_size, >, HP_PALETTE_MAX_BYTES);
  assert_holds(f->path, palettes);
}

/* Every later release must open this file. Never edit it. */
static void test_version_1(void)
{
  g_autoptr(GPtrArray) expected = hp_palette_array_new();
  HpPalette *palette = hp_palette_new("Shore");

  hp_palette_append(palette, plain(0x24ae85ff), "Mint");
  hp_palette_append(palette, plain(0xff7e0080), "Ambre doré 🌅");
  hp_palette_append(palette, plain(0x00000000), "");
  hp_palette_append(palette, plain(0xffffffff), "\"a\"\n\\b");
  g_ptr_array_add(expected, palette);
  g_ptr_array_add(expected, hp_palette_new(""));
  assert_holds(g_test_get_filename(G_TEST_DIST, "palette", "data", "store-v1.json", NULL),
               expected);
}

static void assert_refused(Fixture *f, const char *text, HpPaletteStoreError code)
{
  g_autoptr(GError) error = NULL;

  g_assert_true(
      g_file_set_contents_full(f->path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, NULL));
  g_assert_null(hp_palette_store_load(f->store, &error));
  g_assert_error(error, HP_PALETTE_STORE_ERROR, (int)code);
  assert_save_fails(f, HP_PALETTE_STORE_ERROR, code);
  assert_text(f->path, text);
}

static void test_damaged(Fixture *f, gconstpointer data)
{
  static const char *const edits[][2] = {
      {"\"version\": 2", "\"version\": 0"},
      {"\"version\": 2,", ""},
      {"\"version\": 2", "\"version\": 2, \"palettes\": []"},
      {"\"hex\"", "\"note\": \"mine\", \"hex\""},
      {"#9e3779b1", "#9e3"},
      {"#9e3779b1", "#9e3779bg"},
      {"\"name\": \"\"", "\"name\": 1"},
      {"🌅", "\xff"},
  };
  g_autofree char *whole = NULL;
  gsize size = 0;

  g_assert_true(g_file_get_contents(f->path, &whole, &size, NULL));
  for (gsize i = 0; i < G_N_ELEMENTS(edits); i++) {
    g_autoptr(GString) text = g_string_new(whole);
    g_assert_cmpuint(g_string_replace(text, edits[i][0], edits[i][1], 1), ==, 1);
    assert_refused(f, text->str, HP_PALETTE_STORE_ERROR_DAMAGED);
  }
  for (gsize length = 0; length < size - 1; length++) {
    g_autofree char *text = g_strndup(whole, length);
    assert_refused(f, text, HP_PALETTE_STORE_ERROR_DAMAGED);
  }
}

static void test_newer(Fixture *f, gconstpointer data)
{
  assert_refused(f, "{\"version\": 3, \"palettes\": []}", HP_PALETTE_STORE_ERROR_NEWER);
  assert_refused(f, "{\"shelves\": {}, \"version\": 10}", HP_PALETTE_STORE_ERROR_NEWER);
}

static void test_dangling_link(Fixture *f, gconstpointer data)
{
  g_assert_cmpint(g_remove(f->path), ==, 0);
  g_assert_cmpint(symlink("unmounted/store", f->path), ==, 0);
  g_assert_null(hp_palette_store_load(f->store, NULL));
  assert_save_fails(f, G_FILE_ERROR, G_FILE_ERROR_NOENT);
}

static void test_changed(Fixture *f, gconstpointer data)
{
  g_autoptr(HpPaletteStore) other = hp_palette_store_new(f->path);

  g_assert_false(hp_palette_store_save(other, f->edited, NULL));

  /* An edit that keeps the file's size. */
  g_autoptr(GPtrArray) theirs = hp_palette_store_load(other, NULL);
  HpValue first = hp_swatch_get_color(hp_palette_get_swatch(theirs->pdata[0], 0));
  first.numbers[0] = 1 - first.numbers[0];
  hp_palette_set_swatch_color(theirs->pdata[0], 0, first);
  g_assert_true(hp_palette_store_save(other, theirs, NULL));
  assert_save_fails(f, HP_PALETTE_STORE_ERROR, HP_PALETTE_STORE_ERROR_CHANGED);
  assert_holds(f->path, theirs);

  g_ptr_array_unref(hp_palette_store_load(f->store, NULL));
  g_assert_true(hp_palette_store_save(f->store, f->edited, NULL));
}

static void test_changed_length(Fixture *f, gconstpointer data)
{
  GStatBuf status;

  g_assert_cmpint(g_stat(f->path, &status), ==, 0);
  for (int change = 1; change >= -1; change -= 2) {
    g_assert_cmpint(truncate(f->path, status.st_size + change), ==, 0);
    assert_save_fails(f, HP_PALETTE_STORE_ERROR, HP_PALETTE_STORE_ERROR_CHANGED);
  }
}

static void test_set_aside(Fixture *f, gconstpointer data)
{
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;
  g_autofree char *third = NULL;

  assert_refused(f, "first", HP_PALETTE_STORE_ERROR_DAMAGED);
  g_assert_true(hp_palette_store_set_aside(f->store, &first, NULL));
  g_assert_true(hp_palette_store_save(f->store, f->edited, NULL));
  g_assert_true(hp_palette_store_set_aside(f->store, &second, NULL));
  g_assert_true(hp_palette_store_set_aside(f->store, &third, NULL));

  assert_text(first, "first");
  assert_holds(second, f->edited);
  g_assert_null(third);
}

static void test_locked_while_saving(Fixture *f, gconstpointer data)
{
  guarded_folder = f->folder;
  g_assert_true(hp_palette_store_save(f->store, f->edited, NULL));
  g_assert_null(guarded_folder);
  g_assert_false(is_locked(f->folder));
}

static void test_changed_while_waiting(Fixture *f, gconstpointer data)
{
  rival_path = f->path;
  assert_save_fails(f, HP_PALETTE_STORE_ERROR, HP_PALETTE_STORE_ERROR_CHANGED);
  assert_text(f->path, "rival");
  g_assert_false(is_locked(f->folder));
}

static void test_set_aside_while_waiting(Fixture *f, gconstpointer data)
{
  g_autofree char *theirs = g_strconcat(f->path, ".old-1", NULL);
  g_autofree char *ours = NULL;

  rival_path = theirs;
  g_assert_true(hp_palette_store_set_aside(f->store, &ours, NULL));
  assert_text(theirs, "rival");
  assert_holds(ours, f->saved);
}

/* It is compared with what was saved in several pieces. */
static void test_large_file_is_unchanged(Fixture *f, gconstpointer data)
{
  g_assert_true(hp_palette_store_save(f->store, f->edited, NULL));
  g_assert_true(hp_palette_store_save(f->store, f->saved, NULL));
  assert_holds(f->path, f->saved);
}

static void kill_self(int signal_number)
{
  (void)raise(SIGKILL);
}

/* A write that passes `size` bytes then raises SIGXFSZ. Returns the old limit. */
static rlim_t limit_file_size(rlim_t size)
{
  struct rlimit limit;

  g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &limit), ==, 0);
  g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &(struct rlimit){size, limit.rlim_max}), ==, 0);
  return limit.rlim_cur;
}

static void test_killed_in_mid_save(Fixture *f, gconstpointer data)
{
  for (rlim_t written = 0; written < 60000; written += 9973) {
    int status = 0;
    pid_t child = fork();

    if (child == 0) {
      (void)signal(SIGXFSZ, kill_self);
      limit_file_size(written);
      _exit(hp_palette_store_save(f->store, f->edited, NULL));
    }
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    g_assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    assert_holds(f->path, f->saved);
  }
  g_assert_true(hp_palette_store_save(f->store, f->edited, NULL));
}

static void test_full_in_mid_write(Fixture *f, gconstpointer data)
{
  (void)signal(SIGXFSZ, SIG_IGN);
  rlim_t old_limit = limit_file_size(10000);
  assert_save_fails(f, G_FILE_ERROR, g_file_error_from_errno(EFBIG));
  limit_file_size(old_limit);
  assert_recovers(f);
}

static void test_full_at_sync(Fixture *f, gconstpointer data)
{
  disk_is_full = TRUE;
  assert_save_fails(f, G_FILE_ERROR, G_FILE_ERROR_NOSPC);
  disk_is_full = FALSE;
  assert_recovers(f);
}

/* Makes permissions bind root too, or lifts that. */
static void set_privileged(gboolean privileged)
{
  struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
  struct __user_cap_data_struct sets[_LINUX_CAPABILITY_U32S_3] = {0};

  g_assert_cmpint(syscall(SYS_capget, &header, sets), ==, 0);
  sets[0].effective = privileged ? sets[0].permitted : 0;
  g_assert_cmpint(syscall(SYS_capset, &header, sets), ==, 0);
}

static void test_read_only_folder(Fixture *f, gconstpointer data)
{
  g_assert_cmpint(g_chmod(f->folder, 0500), ==, 0);
  set_privileged(FALSE);
  assert_save_fails(f, G_FILE_ERROR, G_FILE_ERROR_ACCES);
  g_assert_false(hp_palette_store_set_aside(f->store, NULL, NULL));
  set_privileged(TRUE);
  g_assert_cmpint(g_chmod(f->folder, 0700), ==, 0);
  assert_recovers(f);
}

static void add(const char *name, void (*test)(Fixture *f, gconstpointer data))
{
  g_test_add(name, Fixture, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
  g_setenv("XDG_DATA_HOME", "/data", TRUE);
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/store/default-path", test_default_path);
  g_test_add_func("/store/version-1", test_version_1);
  add("/store/round-trip", test_round_trip);
  add("/store/missing", test_missing);
  add("/store/damaged", test_damaged);
  add("/store/newer", test_newer);
  add("/store/dangling-link", test_dangling_link);
  add("/store/changed", test_changed);
  add("/store/changed-length", test_changed_length);
  add("/store/set-aside", test_set_aside);
  add("/store/locked-while-saving", test_locked_while_saving);
  add("/store/changed-while-waiting", test_changed_while_waiting);
  add("/store/set-aside-while-waiting", test_set_aside_while_waiting);
  add("/store/large-file-is-unchanged", test_large_file_is_unchanged);
  add("/store/killed-in-mid-save", test_killed_in_mid_save);
  add("/store/full-in-mid-write", test_full_in_mid_write);
  add("/store/full-at-sync", test_full_at_sync);
  add("/store/read-only-folder", test_read_only_folder);
  add("/store/beyond-import-limits", test_beyond_import_limits);
  return g_test_run();
}
