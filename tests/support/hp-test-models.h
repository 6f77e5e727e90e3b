/* The models, in a test that runs with G_TEST_OPTION_ISOLATE_DIRS. */
#pragma once

#include "hp-settings.h"
#include "hp-test.h"
#include "hp-workspace.h"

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

/* A file in the program's own folder beneath `base`, which is made. */
static inline const char *path_in(const char *base, const char *name)
{
  g_autofree char *folder = g_build_filename(base, "hue-picker", NULL);
  g_autofree char *path = g_build_filename(folder, name, NULL);

  g_mkdir_with_parents(folder, 0700);
  return g_intern_string(path);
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
