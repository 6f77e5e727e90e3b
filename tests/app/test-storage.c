#include "hp-history.h"
#include "hp-library.h"
#include "hp-palette-store.h"
#include "hp-session.h"
#include "hp-settings.h"
#include "hp-state-file.h"
#include "hp-swatch-list.h"
#include "hp-test.h"

#include <glib/gstdio.h>

static char *folder;

static const char *path_of(const char *name)
{
  g_autofree char *path = g_build_filename(folder, name, NULL);

  return g_intern_string(path);
}

static void put(const char *name, const char *contents)
{
  g_assert_true(g_file_set_contents(path_of(name), contents, -1, NULL));
}

static void put_fixture(const char *name, const char *fixture)
{
  g_autofree char *contents = NULL;

  g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "app", "data", fixture, NULL),
                                    &contents, NULL, NULL));
  put(name, contents);
}

static void assert_file(const char *name, const char *expected)
{
  g_autofree char *contents = NULL;

  g_assert_true(g_file_get_contents(path_of(name), &contents, NULL, NULL));
  g_assert_cmpstr(contents, ==, expected);
}

static void empty_folder(void)
{
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  const char *name = NULL;

  hp_state_file_flush();
  while ((name = g_dir_read_name(dir)))
    g_unlink(path_of(name));
}

static void test_version_1_opens(void)
{
  int count = 0;

  empty_folder();
  put_fixture("history.ini", "history-1.ini");
  put_fixture("window.ini", "window-1.ini");

  g_autoptr(HpHistory) history = hp_history_new();
  const HpColor *colors = hp_history_get_colors(history, &count);
  HpSession session = hp_session_load();
  g_assert_cmpint(count, ==, 2);
  assert_hex(colors[0], "#24ae85");
  assert_hex(colors[1], "#ff000080");
  assert_hex(session.color, "#808080");
  g_assert_cmpfloat(session.hue, ==, 0.25);
  g_assert_cmpint(session.width, ==, 360);
  g_assert_cmpint(session.wide_width, ==, 1100);
  g_assert_false(session.pages_shown);
  g_assert_cmpstr(session.page, ==, "details");
}

static void test_history_order(void)
{
  int count = 0;

  empty_folder();
  g_autoptr(HpHistory) history = hp_history_new();
  for (guint32 i = 0; i < 20; i++)
    hp_history_add(history, hp_color_unpack(i << 8 | 0xff));
  hp_history_add(history, color_of("#000010"));
  hp_state_file_flush();

  /* Another process adds to it, and then the first one does again. */
  g_autoptr(HpHistory) other = hp_history_new();
  hp_history_add(other, color_of("red"));
  hp_state_file_flush();
  hp_history_add(history, color_of("blue"));

  const HpColor *colors = hp_history_get_colors(history, &count);
  g_assert_cmpint(count, ==, HP_HISTORY_LENGTH);
  assert_hex(colors[0], "#0000ff");
  assert_hex(colors[1], "#ff0000");
  assert_hex(colors[2], "#000010");
  assert_hex(colors[3], "#000013");
  assert_hex(colors[6], "#00000f");
}

static void test_strange_state_is_kept(void)
{
  HpSession session = {.width = 500};

  empty_folder();
  put("window.ini", "[State]\nversion=2\nwidth=400\n");
  g_assert_cmpint(hp_session_load().width, !=, 400);
  hp_session_save(&session);
  hp_state_file_flush();
  assert_file("window.ini", "[State]\nversion=2\nwidth=400\n");

  put("window.ini", "rubbish");
  hp_session_save(&session);
  hp_state_file_flush();
  assert_file("window.ini.damaged", "rubbish");
  g_assert_cmpint(hp_session_load().width, ==, 500);
}

static void test_schema_has_the_keys_read(void)
{
  g_autoptr(GSettings) settings = hp_settings_new(NULL);
  g_autoptr(GSettingsSchema) schema = NULL;

  g_object_get(settings, "settings-schema", &schema, NULL);
  g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
  g_assert_cmpuint(g_strv_length(keys), ==, g_strv_length((GStrv)hp_settings_keys));
}

static HpLibrary *settle(HpLibrary *library)
{
  while (hp_library_is_busy(library))
    g_main_context_iteration(NULL, TRUE);
  return library;
}

static guint count_stored(void)
{
  g_autoptr(HpLibrary) reopened = settle(hp_library_new(path_of("palettes.json")));
  const HpPalette *first = hp_library_get(reopened, 0);

  g_assert_null(hp_library_get_problem(reopened));
  return first ? hp_palette_get_length(first) : 0;
}

static void test_library_saves_each_change(void)
{
  empty_folder();
  g_autoptr(HpLibrary) library = hp_library_new(path_of("palettes.json"));

  /* Before it has loaded, and then faster than it saves. */
  hp_library_add_colors(library, (guint32[]){1, 2}, 2);
  settle(library);
  for (guint32 i = 0; i < 10; i++)
    hp_library_add_colors(library, &i, 1);
  settle(library);
  g_assert_cmpuint(count_stored(), ==, 12);

  hp_library_remove(library);
  settle(library);
  g_assert_cmpuint(count_stored(), ==, 0);
  hp_library_undo(library);
  hp_library_undo(library);
  hp_library_redo(library);
  settle(library);
  g_assert_cmpuint(count_stored(), ==, 12);
}

static void test_library_keeps_a_damaged_store(void)
{
  empty_folder();
  put("palettes.json", "{ rubbish");
  g_autoptr(HpLibrary) library = settle(hp_library_new(path_of("palettes.json")));

  g_assert_error(hp_library_get_problem(library), HP_PALETTE_STORE_ERROR,
                 HP_PALETTE_STORE_ERROR_DAMAGED);
  hp_library_add_colors(library, (guint32[]){1}, 1);
  settle(library);
  g_assert_true(hp_library_has_unsaved_changes(library));
  assert_file("palettes.json", "{ rubbish");

  hp_library_set_store_aside(library);
  settle(library);
  g_assert_false(hp_library_has_unsaved_changes(library));
  g_assert_cmpuint(count_stored(), ==, 1);
}

static void record_cb(guint *change, guint position, guint removed, guint added)
{
  memcpy(change, (guint[]){position, removed, added}, 3 * sizeof *change);
}

static void test_swatch_list(void)
{
  g_autoptr(HpSwatchList) list = g_object_new(HP_TYPE_SWATCH_LIST, NULL);
  g_autoptr(HpPalette) palette = hp_palette_new("");
  guint change[3] = {0};

  hp_palette_append(palette, 0x24ae85ff, "Mint");
  hp_palette_append(palette, 0xff7e00ff, "Ambre DORÉ");
  hp_palette_append(palette, 0x000000ff, "Ink");
  hp_swatch_list_show(list, palette, "");
  g_signal_connect_swapped(list, "items-changed", G_CALLBACK(record_cb), change);

  g_autoptr(HpPalette) edited = hp_palette_copy(palette);
  hp_palette_remove(edited, 1);
  hp_swatch_list_show(list, edited, "");
  g_assert_cmpmem(change, sizeof change, ((guint[]){1, 1, 0}), sizeof change);

  for (const char *const *search = (const char *[]){"doré", "dore", " #FF7E", NULL}; *search;
       search++) {
    hp_swatch_list_show(list, palette, *search);
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(list)), ==, 1);
    g_assert_cmpuint(hp_swatch_list_get_index(list, 0), ==, 1);
    g_assert_cmpuint(hp_swatch_list_get_position(list, 2), ==, HP_NO_POSITION);
  }
}

int main(int argc, char **argv)
{
  g_autofree char *home = g_dir_make_tmp(NULL, NULL);

  g_setenv("XDG_STATE_HOME", home, TRUE);
  folder = g_build_filename(home, "hue-picker", NULL);
  g_mkdir(folder, 0700);
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/state/version-1", test_version_1_opens);
  g_test_add_func("/state/history-order", test_history_order);
  g_test_add_func("/state/strange-files", test_strange_state_is_kept);
  g_test_add_func("/settings/keys", test_schema_has_the_keys_read);
  g_test_add_func("/library/saves", test_library_saves_each_change);
  g_test_add_func("/library/damaged", test_library_keeps_a_damaged_store);
  g_test_add_func("/library/list", test_swatch_list);

  int status = g_test_run();
  empty_folder();
  g_rmdir(folder);
  g_rmdir(home);
  return status;
}
