/* The models, with their files in a folder that each test finds empty. GLib's own isolation of
 * folders leaks. */
#pragma once

#include "hp-settings.h"
#include "hp-test.h"
#include "hp-workspace.h"

#include <glib/gstdio.h>

static inline HpWorkspace *open_workspace(void)
{
  g_autoptr(GSettings) settings = hp_settings_new(NULL);

  return hp_workspace_new(settings);
}

/* Waits for its saves. */
static inline HpWorkspace *settle(HpWorkspace *workspace)
{
  hp_jobs_wait(hp_workspace_get_jobs(workspace));
  return workspace;
}

static inline void add_to_palette(HpLibrary *library, const HpValue *colors, int n_colors)
{
  g_autoptr(HpPalette) palette = hp_palette_new(NULL);

  for (int i = 0; i < n_colors; i++)
    hp_palette_append(palette, colors[i], NULL);
  hp_library_add_colors(library, palette, HP_REPEATS_ADDED);
}

/* One of the program's files, or with NULL their folder. */
static inline const char *path_of(const char *name)
{
  g_autofree char *path = g_build_filename(g_get_user_data_dir(), "hue-picker", name, NULL);

  return g_intern_string(path);
}

static inline void remove_tree(const char *path)
{
  g_autoptr(GDir) folder =
      g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
  const char *name = NULL;

  while (folder && (name = g_dir_read_name(folder))) {
    g_autofree char *child = g_build_filename(path, name, NULL);

    remove_tree(child);
  }
  g_remove(path);
}

static inline void remove_folder(void)
{
  remove_tree(path_of(NULL));
  g_rmdir(g_get_user_data_dir());
}

static inline void make_folder(void)
{
  g_mkdir_with_parents(path_of(NULL), 0700);
}

static inline void run_in_folder(gconstpointer test)
{
  make_folder();
  ((GTestFunc)test)();
  remove_folder();
}

#define add_test(path, test) g_test_add_data_func(path, test, run_in_folder)

static inline void init_tests(int *argc, char ***argv)
{
  g_autofree char *home = g_dir_make_tmp(NULL, NULL);

  g_setenv("XDG_DATA_HOME", home, TRUE);
  g_setenv("XDG_STATE_HOME", home, TRUE);
  g_test_init(argc, argv, NULL);
}

static inline void put(const char *path, const char *contents)
{
  g_assert_true(g_file_set_contents(path, contents, -1, NULL));
}

static inline const char *contents_of(const char *path)
{
  g_autofree char *contents = NULL;

  g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
  return g_intern_string(contents);
}
