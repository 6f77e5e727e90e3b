#include "hp-swatch-edits.h"
#include "hp-test-models.h"

/* A palette with a colour for each letter, named after it. Later letters are darker. */
static HpSwatchList *open_list(HpWorkspace *workspace, const char *letters)
{
  HpLibrary *library = hp_workspace_get_library(workspace);
  g_autoptr(HpPalette) palette = hp_palette_new(letters);

  for (const char *letter = letters; *letter; letter++)
    hp_palette_append(palette, plain(0x01010100U * (guint32)(255 - *letter) | 0xff),
                      (char[]){*letter, '\0'});
  hp_library_add_palette(library, palette, NULL);
  settle(workspace);
  return hp_swatch_list_new(library);
}

/* `expected` has the selected ones in upper case. */
static void assert_listed(HpSwatchList *list, const char *expected)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(list)); i++) {
    char letter = *hp_swatch_list_get_swatch(list, i)->name;

    g_string_append_c(text, gtk_selection_model_is_selected(GTK_SELECTION_MODEL(list), i)
                                ? g_ascii_toupper(letter)
                                : letter);
  }
  g_assert_cmpstr(text->str, ==, expected);
}

static void select_also(HpSwatchList *list, guint position)
{
  gtk_selection_model_select_item(GTK_SELECTION_MODEL(list), position, FALSE);
}

static void undo(HpWorkspace *workspace)
{
  hp_undo_travel(hp_workspace_get_undo(workspace), HP_BACK, HP_PART_ANY);
}

static void test_move(void)
{
  g_autoptr(HpWorkspace) workspace = open_workspace();
  g_autoptr(HpSwatchList) list = open_list(workspace, "uvwxyz");

  select_also(list, 1);
  select_also(list, 3);
  g_assert_true(hp_swatch_edits_step(list, TRUE, NULL));
  assert_listed(list, "uwyVXz");
  g_assert_true(hp_swatch_edits_step(list, FALSE, NULL));
  assert_listed(list, "uwVXyz");
  g_assert_true(hp_swatch_edits_move(list, 0, NULL));
  assert_listed(list, "VXuwyz");
  g_assert_true(hp_swatch_edits_move(list, 6, NULL));
  assert_listed(list, "uwyzVX");
  undo(workspace);
  assert_listed(list, "vxuwyz");
  hp_undo_travel(hp_workspace_get_undo(workspace), HP_FORWARD, HP_PART_ANY);
  select_also(list, 4);
  select_also(list, 5);

  hp_swatch_list_set_order(list, HP_ORDER_LIGHTNESS, plain(0));
  assert_listed(list, "zyXwVu");
  g_assert_false(hp_swatch_edits_move(list, 0, NULL));
  assert_listed(list, "zyXwVu");
  settle(workspace);
}

static void test_edits_follow_the_listing(void)
{
  g_autoptr(HpWorkspace) workspace = open_workspace();
  g_autoptr(HpSwatchList) list = open_list(workspace, "uvwxyz");
  HpLibrary *library = hp_workspace_get_library(workspace);

  hp_swatch_list_set_order(list, HP_ORDER_LIGHTNESS, plain(0));
  select_also(list, 0);
  select_also(list, 2);
  hp_swatch_edits_delete(list);
  assert_listed(list, "Ywvu");

  select_also(list, 3);
  hp_swatch_edits_send(list, 1);
  assert_listed(list, "Wv");
  g_assert_cmpstr(hp_palette_get_swatch(hp_library_get(library, 1), 1)->name, ==, "u");
  undo(workspace);
  g_assert_cmpuint(hp_library_get_length(library), ==, 1);

  hp_swatch_edits_keep_order(list);
  hp_swatch_list_set_order(list, HP_ORDER_OWN, plain(0));
  assert_listed(list, "ywvu");
  settle(workspace);
}

static void test_hidden_colours_are_left_alone(void)
{
  g_autoptr(HpWorkspace) workspace = open_workspace();
  g_autoptr(HpSwatchList) list = open_list(workspace, "xyxzx");

  gtk_selection_model_select_all(GTK_SELECTION_MODEL(list));
  hp_swatch_list_set_search(list, "x");
  assert_listed(list, "XXX");
  hp_swatch_edits_delete(list);
  hp_swatch_list_set_search(list, "");
  assert_listed(list, "yz");
  settle(workspace);
}

static void test_the_next_palette_starts_afresh(void)
{
  g_autoptr(HpWorkspace) workspace = open_workspace();
  g_autoptr(HpSwatchList) list = open_list(workspace, "xyz");

  g_object_unref(open_list(workspace, "uvx"));
  hp_library_open(hp_workspace_get_library(workspace), 0);
  hp_swatch_list_set_search(list, "x");
  select_also(list, 0);
  hp_library_remove(hp_workspace_get_library(workspace));
  assert_listed(list, "uvx");
  settle(workspace);
}

static void test_a_long_palette_is_sorted_in_a_thread(void)
{
  g_autoptr(HpWorkspace) workspace = open_workspace();
  g_autofree char *letters = g_strnfill(HP_SWATCH_LIST_AT_ONCE + 1, 'x');

  letters[7] = 'z';
  letters[9] = 'w';

  g_autoptr(HpSwatchList) list = open_list(workspace, letters);
  hp_swatch_list_set_order(list, HP_ORDER_NAME, plain(0));
  hp_swatch_list_set_order(list, HP_ORDER_LIGHTNESS, plain(0));
  g_assert_true(hp_swatch_list_is_busy(list));
  g_assert_cmpuint(hp_swatch_list_get_length(list), ==, 0);
  while (hp_swatch_list_is_busy(list))
    g_main_context_iteration(NULL, TRUE);
  g_assert_cmpuint(hp_swatch_list_get_index(list, 0), ==, 7);
  g_assert_cmpuint(hp_swatch_list_get_index(list, HP_SWATCH_LIST_AT_ONCE), ==, 9);
}

int main(int argc, char **argv)
{
  init_tests(&argc, &argv);
  add_test("/swatch-list/move", test_move);
  add_test("/swatch-list/sorted-edits", test_edits_follow_the_listing);
  add_test("/swatch-list/hidden", test_hidden_colours_are_left_alone);
  add_test("/swatch-list/next-palette", test_the_next_palette_starts_afresh);
  add_test("/swatch-list/thread", test_a_long_palette_is_sorted_in_a_thread);
  return g_test_run();
}
