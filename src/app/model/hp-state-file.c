#include "hp-state-file.h"

#include "hp-atomic-file.h"

#include <glib/gstdio.h>

#define FORMAT_VERSION 1

typedef enum { FILE_MISSING, FILE_CURRENT, FILE_NEWER, FILE_DAMAGED } FileStatus;

typedef struct {
  char *path;
  char *text;
} Write;

static GThreadPool *writer;
static int writes_pending;

static char *build_path(const char *name)
{
  return g_build_filename(g_get_user_state_dir(), "hue-picker", name, NULL);
}

static FileStatus read_file(const char *path, GKeyFile *contents)
{
  if (!g_key_file_load_from_file(contents, path, G_KEY_FILE_NONE, NULL))
    return g_file_test(path, G_FILE_TEST_EXISTS) ? FILE_DAMAGED : FILE_MISSING;

  int version = g_key_file_get_integer(contents, HP_STATE_GROUP, "version", NULL);
  if (version > FORMAT_VERSION)
    return FILE_NEWER;
  return version > 0 ? FILE_CURRENT : FILE_DAMAGED;
}

GKeyFile *hp_state_file_load(const char *name)
{
  g_autofree char *path = build_path(name);
  g_autoptr(GKeyFile) contents = g_key_file_new();

  return read_file(path, contents) == FILE_CURRENT ? g_steal_pointer(&contents) : g_key_file_new();
}

static void write_cb(gpointer data, gpointer unused)
{
  g_autofree Write *write = data;
  g_autofree char *path = write->path;
  g_autofree char *text = write->text;
  g_autofree char *folder = g_path_get_dirname(path);
  g_autofree char *aside = g_strconcat(path, ".damaged", NULL);
  g_autoptr(GKeyFile) existing = g_key_file_new();
  g_autoptr(GError) error = NULL;
  FileStatus status = read_file(path, existing);

  if (status == FILE_DAMAGED)
    (void)g_rename(path, aside);
  g_mkdir_with_parents(folder, 0700);
  if (status != FILE_NEWER && !hp_atomic_file_save(path, text, strlen(text), &error))
    g_printerr("hue-picker: %s\n", error->message);
  g_atomic_int_add(&writes_pending, -1);
}

void hp_state_file_save(const char *name, GKeyFile *contents)
{
  Write *write = g_new(Write, 1);

  g_key_file_set_integer(contents, HP_STATE_GROUP, "version", FORMAT_VERSION);
  *write = (Write){build_path(name), g_key_file_to_data(contents, NULL, NULL)};
  if (!writer)
    writer = g_thread_pool_new(write_cb, NULL, 1, FALSE, NULL);
  g_atomic_int_inc(&writes_pending);
  g_thread_pool_push(writer, write, NULL);
}

gboolean hp_state_file_is_saving(void)
{
  return g_atomic_int_get(&writes_pending) > 0;
}

void hp_state_file_flush(void)
{
  if (writer)
    g_thread_pool_free(g_steal_pointer(&writer), FALSE, TRUE);
}
