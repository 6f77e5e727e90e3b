#include "hp-palette-store.h"
#include "hp-test-models.h"

#define STORE path_of("palettes.json")

static HpWorkspace *open_loaded(void)
{
  HpWorkspace *workspace = open_workspace();

  hp_library_load(hp_workspace_get_library(workspace));
  return settle(workspace);
}

/* "A:2 B:0" for two palettes, by name and length. */
static void assert_stored(const char *expected)
{
  g_autoptr(HpPaletteStore) store = hp_palette_store_new(STORE);
  g_autoptr(GPtrArray) palettes = hp_palette_store_load(store, NULL);
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < palettes->len; i++)
    g_string_append_printf(text, "%s%s:%u", i > 0 ? " " : "",
                           hp_palette_get_name(palettes->pdata[i]),
                           hp_palette_get_length(palettes->pdata[i]));
  g_assert_cmpstr(text->str, ==, expected);
}

static void add_palette(HpWorkspace *workspace, const char *name)
{
  g_autoptr(HpPalette) palette = hp_palette_new(name);

  hp_library_add_palette(hp_workspace_get_library(workspace), palette, NULL);
}

static void add_color(HpWorkspace *workspace, guint palette, guint32 color)
{
  hp_library_open(hp_workspace_get_library(workspace), palette);
  add_to_palette(hp_workspace_get_library(workspace), (HpValue[]){plain(color)}, 1);
}

static void travel(HpWorkspace *workspace, HpDirection direction)
{
  hp_undo_travel(hp_workspace_get_undo(workspace), direction, HP_PART_ANY);
  settle(workspace);
}

static HpWorkspace *open_three(void)
{
  HpWorkspace *workspace = open_loaded();

  add_palette(workspace, "A");
  add_palette(workspace, "B");
  add_palette(workspace, "C");
  return settle(workspace);
}

static void test_each_change_is_saved(void)
{
  g_autoptr(HpWorkspace) workspace = open_workspace();
  HpLibrary *library = hp_workspace_get_library(workspace);

  /* Before it has loaded, and then faster than it saves. */
  add_to_palette(library, (HpValue[]){plain(1), plain(2)}, 2);
  settle(workspace);
  for (guint32 i = 0; i < 10; i++)
    add_color(workspace, 0, i);
  settle(workspace);
  assert_stored("My Colours:12");

  hp_library_remove(library);
  settle(workspace);
  assert_stored("");
  travel(workspace, HP_BACK);
  travel(workspace, HP_BACK);
  assert_stored("My Colours:11");
  travel(workspace, HP_FORWARD);
  assert_stored("My Colours:12");
}

static void test_palettes_keep_their_places(void)
{
  g_autoptr(HpWorkspace) workspace = open_three();
  HpLibrary *library = hp_workspace_get_library(workspace);

  add_color(workspace, 1, 1);
  settle(workspace);
  assert_stored("A:0 B:1 C:0");
  g_assert_cmpuint(hp_library_get_open_index(library), ==, 1);

  /* Undo and redo both show the palette that they change. */
  for (HpDirection direction = HP_BACK; direction <= HP_FORWARD; direction++) {
    hp_library_open(library, 0);
    travel(workspace, direction);
    g_assert_cmpuint(hp_library_get_open_index(library), ==, 1);
  }

  hp_library_move(library, 2);
  settle(workspace);
  assert_stored("A:0 C:0 B:1");
  hp_library_remove(library);
  g_assert_cmpstr(hp_palette_get_name(hp_library_get_open(library)), ==, "C");
  settle(workspace);
}

static void test_an_edit_clears_redo(void)
{
  g_autoptr(HpWorkspace) workspace = open_three();
  HpUndo *undo = hp_workspace_get_undo(workspace);

  travel(workspace, HP_BACK);
  g_assert_true(hp_undo_can_travel(undo, HP_FORWARD, HP_PART_PALETTES));
  add_color(workspace, 0, 1);
  g_assert_false(hp_undo_can_travel(undo, HP_FORWARD, HP_PART_PALETTES));
  travel(workspace, HP_FORWARD);
  assert_stored("A:1 B:0");
}

static void test_a_damaged_store_is_kept(void)
{
  put(STORE, "{ rubbish");

  g_autoptr(HpWorkspace) workspace = open_loaded();
  HpLibrary *library = hp_workspace_get_library(workspace);
  g_assert_error(hp_library_get_problem(library), HP_PALETTE_STORE_ERROR,
                 HP_PALETTE_STORE_ERROR_DAMAGED);
  add_color(workspace, 0, 1);
  hp_library_retry(library);
  settle(workspace);
  g_assert_true(hp_library_has_unsaved_changes(library));
  g_assert_cmpstr(contents_of(STORE), ==, "{ rubbish");

  hp_library_set_store_aside(library);
  settle(workspace);
  g_assert_false(hp_library_has_unsaved_changes(library));
  assert_stored("My Colours:1");
}

/* The other program adds D, and edits A and B. Ours then fails to save edits of B and C. */
static HpWorkspace *open_in_conflict(void)
{
  HpWorkspace *ours = open_three();
  g_autoptr(HpWorkspace) theirs = open_loaded();

  add_palette(theirs, "D");
  add_color(theirs, 0, 1);
  add_color(theirs, 1, 2);
  settle(theirs);
  add_color(ours, 1, 3);
  add_color(ours, 2, 4);
  g_assert_error(hp_library_get_problem(hp_workspace_get_library(settle(ours))),
                 HP_PALETTE_STORE_ERROR, HP_PALETTE_STORE_ERROR_CHANGED);
  assert_stored("A:1 B:1 C:0 D:0");
  return ours;
}

static void test_both_sides_are_kept(void)
{
  g_autoptr(HpWorkspace) workspace = open_in_conflict();
  HpLibrary *library = hp_workspace_get_library(workspace);

  hp_library_retry(library);
  add_color(workspace, 2, 5); /* while the store is read */
  settle(workspace);
  g_assert_no_error(hp_library_get_problem(library));
  assert_stored("A:1 B:1 B (other version):1 C:2 D:0");
  g_assert_cmpstr(hp_palette_get_name(hp_library_get_open(library)), ==, "C");

  travel(workspace, HP_BACK);
  assert_stored("A:1 B:1 B (other version):1 C:2 D:0");
}

static void test_closing_keeps_both_sides(void)
{
  g_autoptr(HpWorkspace) workspace = open_in_conflict();

  hp_workspace_close(workspace);
  settle(workspace);
  assert_stored("A:1 B:1 B (other version):1 C:1 D:0");
}

static void test_a_conflict_that_closing_meets(void)
{
  g_autoptr(HpWorkspace) ours = open_three();
  g_autoptr(HpWorkspace) theirs = open_loaded();

  add_palette(theirs, "D");
  settle(theirs);
  add_color(ours, 0, 1);
  hp_workspace_close(ours);
  settle(ours);
  assert_stored("A:1 B:0 C:0 D:0");
}

static void test_a_retry_during_a_save(void)
{
  g_autoptr(HpWorkspace) workspace = open_in_conflict();

  add_color(workspace, 2, 5);
  hp_library_retry(hp_workspace_get_library(workspace));
  settle(workspace);
  assert_stored("A:1 B:1 B (other version):1 C:2 D:0");
}

static void test_a_change_that_cannot_be_merged(void)
{
  g_autoptr(HpWorkspace) workspace = open_in_conflict();
  HpLibrary *library = hp_workspace_get_library(workspace);

  put(STORE, "{ half writ");
  hp_library_retry(library);
  settle(workspace);
  g_assert_error(hp_library_get_problem(library), HP_PALETTE_STORE_ERROR,
                 HP_PALETTE_STORE_ERROR_DAMAGED);
  g_assert_true(hp_library_has_unsaved_changes(library));
  g_assert_cmpstr(contents_of(STORE), ==, "{ half writ");

  g_unlink(STORE);
  hp_library_retry(library);
  settle(workspace);
  assert_stored("A:0 B:1 C:1");
}

static HpPalette *create_palette(const char *name, guint32 color)
{
  HpPalette *palette = hp_palette_new(name);

  hp_palette_append(palette, plain(color), NULL);
  return palette;
}

static void test_names_stay_apart(void)
{
  g_autoptr(HpWorkspace) workspace = open_loaded();
  HpLibrary *library = hp_workspace_get_library(workspace);
  g_autoptr(HpPalette) first = create_palette("Stage", 1);
  g_autoptr(HpPalette) second = create_palette("stage", 2);
  g_autoptr(HpPalette) other = create_palette("stage", 3);

  for (int i = 0; i < 2; i++) {
    hp_library_add_palette(library, first, NULL);
    hp_library_add_palette(library, second, NULL);
  }
  hp_library_correct(library, second, other);
  g_assert_true(hp_palette_equal_swatches(hp_library_get_open(library), other));
  add_palette(workspace, "Palette 4");

  g_autofree char *suggested = hp_library_suggest_name(library);
  g_assert_cmpstr(suggested, ==, "Palette 5");
  settle(workspace);
  assert_stored("Stage:1 stage 2:1 Palette 4:0");
}

static void test_two_programs_choose_one_name(void)
{
  g_autoptr(HpWorkspace) ours = open_loaded();
  g_autoptr(HpWorkspace) theirs = open_loaded();

  add_color(theirs, 0, 1);
  settle(theirs);
  add_color(ours, 0, 2);
  add_color(ours, 0, 3);
  hp_library_retry(hp_workspace_get_library(settle(ours)));
  settle(ours);
  assert_stored("My Colours:2 My Colours 2:1");
}

static void test_stored_namesakes_are_kept(void)
{
  put(STORE, "{\"version\": 1, \"palettes\": [{\"name\": \"A\", \"colors\": []},"
             "{\"name\": \"A\", \"colors\": []}]}");

  g_autoptr(HpWorkspace) workspace = open_loaded();
  g_auto(GStrv) names = hp_library_list_names(hp_workspace_get_library(workspace));
  g_assert_cmpstrv(names, ((const char *[]){"A", "A (2)", NULL}));
  add_color(workspace, 1, 1);
  settle(workspace);
  assert_stored("A:0 A:1");
}

static void test_repeats_are_skipped(void)
{
  g_autoptr(HpWorkspace) workspace = open_loaded();
  HpLibrary *library = hp_workspace_get_library(workspace);
  g_autoptr(HpPalette) row = create_palette("Row", 1);

  hp_palette_append(row, plain(2), NULL);
  hp_palette_append(row, plain(2), NULL);
  hp_palette_append(row, plain(1), "named");
  add_color(workspace, 0, 1);
  hp_library_add_colors(library, row, HP_REPEATS_SKIPPED);
  hp_library_add_colors(library, row, HP_REPEATS_SKIPPED);
  hp_library_add_as_palette(library, row);
  settle(workspace);
  assert_stored("My Colours:3 Row:3");

  /* Adding nothing was no step. */
  travel(workspace, HP_BACK);
  travel(workspace, HP_BACK);
  assert_stored("My Colours:1");
}

int main(int argc, char **argv)
{
  init_tests(&argc, &argv);
  add_test("/library/saves", test_each_change_is_saved);
  add_test("/library/places", test_palettes_keep_their_places);
  add_test("/library/redo", test_an_edit_clears_redo);
  add_test("/library/damaged", test_a_damaged_store_is_kept);
  add_test("/library/conflict/retry", test_both_sides_are_kept);
  add_test("/library/conflict/closing", test_closing_keeps_both_sides);
  add_test("/library/conflict/met-by-closing", test_a_conflict_that_closing_meets);
  add_test("/library/conflict/busy", test_a_retry_during_a_save);
  add_test("/library/conflict/damaged", test_a_change_that_cannot_be_merged);
  add_test("/library/names/added", test_names_stay_apart);
  add_test("/library/names/merged", test_two_programs_choose_one_name);
  add_test("/library/names/stored", test_stored_namesakes_are_kept);
  add_test("/library/repeats", test_repeats_are_skipped);
  return g_test_run();
}
