/* What the Palettes page shows, in both of its views. */
#include "hp-swatch-tile.h"
#include "hp-swatch-view.h"
#include "hp-test-window.h"
#include "hp-test.h"

#define N_COLORS 16000

static GtkWidget *window;
static HpWorkspace *workspace;

static void wait_for_frames(void)
{
  for (int i = 0; i < 5; i++)
    hp_test_wait_for_frame(window);
}

static void add_palette(const char *name)
{
  g_autoptr(HpPalette) palette = hp_palette_new(name);

  for (guint32 i = 0; i < N_COLORS; i++)
    hp_palette_append(palette, plain(i * 268435 | 0xff), NULL);
  hp_library_add_palette(hp_workspace_get_library(workspace), palette, NULL);
  hp_jobs_wait(hp_workspace_get_jobs(workspace));
}

static HpSwatchView *show_scrolled(const char *layout)
{
  g_settings_set_string(hp_workspace_get_settings(workspace), "palette-view", layout);

  HpSwatchView *view = hp_test_find(window, HP_TYPE_SWATCH_VIEW, NULL);
  wait_for_frames();
  gtk_adjustment_set_value(hp_swatch_view_get_adjustment(view), 5000);
  wait_for_frames();
  return view;
}

static HpSwatchTile *get_middle_tile(HpSwatchView *view)
{
  return hp_swatch_tile_pick(GTK_WIDGET(view), 40, gtk_widget_get_height(GTK_WIDGET(view)) / 2.0);
}

/* This opens the page for the other tests. The view is sent to its top before it has a size. */
static void test_the_first_scroll_shows_colors(void)
{
  hp_workspace_ask_for_page(workspace, "palettes");
  hp_library_open(hp_workspace_get_library(workspace), 0);

  HpSwatchView *view = show_scrolled("grid");

  g_assert_nonnull(get_middle_tile(view));
  gtk_adjustment_set_value(hp_swatch_view_get_adjustment(view), 0);
  wait_for_frames();
}

static void test_moving_does_not_scroll(gconstpointer layout)
{
  HpSwatchView *view = show_scrolled(layout);
  HpSwatchTile *tile = get_middle_tile(view);
  HpValue moved = hp_patch_get_color(hp_swatch_tile_get_patch(tile));
  guint position = hp_swatch_tile_get_position(tile);
  double top = gtk_adjustment_get_value(hp_swatch_view_get_adjustment(view));

  gtk_widget_activate_action(GTK_WIDGET(tile), "list.select-item", "(ubb)", position, FALSE, FALSE);
  gtk_widget_activate_action(GTK_WIDGET(view), "swatch.move-down", NULL);
  gtk_widget_activate_action(GTK_WIDGET(view), "swatch.move-down", NULL);
  wait_for_frames();
  g_assert_cmpfloat(gtk_adjustment_get_value(hp_swatch_view_get_adjustment(view)), ==, top);

  tile = HP_SWATCH_TILE(gtk_widget_get_first_child(gtk_window_get_focus(GTK_WINDOW(window))));
  g_assert_cmpuint(hp_swatch_tile_get_position(tile), ==, position + 2);
  assert_value(hp_patch_get_color(hp_swatch_tile_get_patch(tile)), text_of(moved));
}

static void test_another_palette_starts_at_its_top(gconstpointer layout)
{
  HpSwatchView *view = show_scrolled(layout);
  HpLibrary *library = hp_workspace_get_library(workspace);

  hp_library_open(library, 1 - hp_library_get_open_index(library));
  wait_for_frames();
  g_assert_cmpfloat(gtk_adjustment_get_value(hp_swatch_view_get_adjustment(view)), ==, 0);

  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(GTK_WIDGET(view));
  g_assert_cmpuint(widgets->len, <, N_COLORS / 4);
}

static void test_the_unnamed_show_a_css_name(void)
{
  HpSwatchView *view = hp_test_find(window, HP_TYPE_SWATCH_VIEW, NULL);
  GtkWidget *name = hp_swatch_tile_get_name_widget(hp_swatch_tile_pick(GTK_WIDGET(view), 40, 20));

  g_assert_cmpstr(gtk_inscription_get_text(GTK_INSCRIPTION(name)), ==, "black");
  g_assert_true(gtk_widget_has_css_class(name, "unnamed"));
}

static void test_a_long_css_name_fits(void)
{
  HpLibrary *library = hp_workspace_get_library(workspace);
  g_autoptr(HpPalette) palette = hp_palette_new("Third");

  hp_palette_append(palette, value_of("lightgoldenrodyellow"), NULL);
  hp_library_add_palette(library, palette, NULL);
  g_settings_set_string(hp_workspace_get_settings(workspace), "palette-view", "grid");
  wait_for_frames();

  HpSwatchTile *tile = hp_test_find(window, HP_TYPE_SWATCH_TILE, NULL);
  GtkInscription *name = GTK_INSCRIPTION(hp_swatch_tile_get_name_widget(tile));
  g_assert_cmpstr(gtk_inscription_get_text(name), ==, "lightgoldenrodyellow");

  g_autoptr(PangoLayout) layout =
      gtk_widget_create_pango_layout(GTK_WIDGET(name), gtk_inscription_get_text(name));
  int width = 0;
  pango_layout_get_pixel_size(layout, &width, NULL);
  g_assert_cmpint(width, <=, gtk_widget_get_width(GTK_WIDGET(name)));
  hp_library_remove(library);
}

static void test_the_chooser_marks_the_open_palette(void)
{
  GtkWidget *chooser = hp_test_find(window, GTK_TYPE_DROP_DOWN, "Palette");
  g_autoptr(GString) marked = g_string_new(NULL);

  hp_library_open(hp_workspace_get_library(workspace), 1);
  gtk_widget_activate(chooser);

  GtkWidget *popover = hp_test_find(chooser, GTK_TYPE_POPOVER, NULL);
  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(popover);
  for (guint i = 0; i < widgets->len; i++) {
    GtkWidget *mark = widgets->pdata[i];

    if (GTK_IS_IMAGE(mark) && gtk_widget_get_opacity(mark) > 0)
      g_string_append(marked, gtk_label_get_text(GTK_LABEL(gtk_widget_get_prev_sibling(mark))));
  }
  g_assert_cmpstr(marked->str, ==, "Second");
  gtk_popover_popdown(GTK_POPOVER(popover));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  window = GTK_WIDGET(hp_test_window_open());
  workspace = hp_window_get_workspace(HP_WINDOW(window));
  add_palette("First");
  add_palette("Second");
  g_test_add_func("/palettes/first-scroll", test_the_first_scroll_shows_colors);
  g_test_add_data_func("/palettes/grid/move", "grid", test_moving_does_not_scroll);
  g_test_add_data_func("/palettes/grid/top", "grid", test_another_palette_starts_at_its_top);
  g_test_add_data_func("/palettes/list/move", "list", test_moving_does_not_scroll);
  g_test_add_data_func("/palettes/list/top", "list", test_another_palette_starts_at_its_top);
  g_test_add_func("/palettes/unnamed", test_the_unnamed_show_a_css_name);
  g_test_add_func("/palettes/chooser", test_the_chooser_marks_the_open_palette);
  g_test_add_func("/palettes/long-css-name", test_a_long_css_name_fits);

  int status = g_test_run();
  hp_test_close(GTK_WINDOW(window));
  return status;
}
