/* The window, its pages, its dialogs and its models are all finalised once it has closed, and
 * it holds on to nothing that has gone out of sight. */
#include "hp-chart-view.h"
#include "hp-image-pane.h"
#include "hp-open.h"
#include "hp-test-window.h"

/* The application starts once in a process, so the tests share its window. The last closes it. */
static HpWindow *window;

static GtkWidget *open_dialog(GtkWidget *from, const char *action)
{
  GListModel *windows = gtk_window_get_toplevels();

  g_assert_true(gtk_widget_activate_action(from, action, NULL));

  g_autoptr(GtkWidget) dialog =
      g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);
  g_assert_true(dialog != GTK_WIDGET(gtk_widget_get_root(from)));
  return dialog;
}

static void open_and_close_dialog(GtkWidget *from, const char *action)
{
  GtkWidget *dialog = open_dialog(from, action);

  hp_test_wait_for_frame(dialog);
  hp_test_close(GTK_WINDOW(dialog));
}

static void wait_for_frames(GtkWidget *widget)
{
  for (int i = 0; i < 5; i++)
    hp_test_wait_for_frame(widget);
}

static void test_menu_is_reused(gconstpointer tooltip)
{
  GtkWidget *root = GTK_WIDGET(window);
  GtkMenuButton *button = NULL;

  gtk_widget_activate_action(root, "win.select-value", "s", "oklch(0.7 0.35 150)");
  wait_for_frames(root);

  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(root);
  for (guint i = 0; i < widgets->len; i++)
    if (GTK_IS_MENU_BUTTON(widgets->pdata[i]) &&
        g_strcmp0(gtk_widget_get_tooltip_text(widgets->pdata[i]), tooltip) == 0)
      button = widgets->pdata[i];
  g_assert_nonnull(button);

  gtk_menu_button_popup(button);
  g_autoptr(GtkPopover) first = g_object_ref(gtk_menu_button_get_popover(button));
  int n_items = g_menu_model_get_n_items(gtk_menu_button_get_menu_model(button));
  wait_for_frames(root);
  gtk_menu_button_popdown(button);
  wait_for_frames(root);

  gtk_menu_button_popup(button);
  wait_for_frames(root);
  g_assert_true(gtk_menu_button_get_popover(button) == first);
  g_assert_cmpint(g_menu_model_get_n_items(gtk_menu_button_get_menu_model(button)), ==, n_items);
  gtk_menu_button_popdown(button);
  wait_for_frames(root);
}

static gboolean open_and_look_for(GtkMenuButton *button, const char *label)
{
  gboolean found = FALSE;

  gtk_menu_button_popup(button);
  wait_for_frames(GTK_WIDGET(window));

  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(GTK_WIDGET(button));
  for (guint i = 0; i < widgets->len; i++)
    found |= GTK_IS_LABEL(widgets->pdata[i]) &&
             g_str_equal(gtk_label_get_text(widgets->pdata[i]), label);
  gtk_menu_button_popdown(button);
  wait_for_frames(GTK_WIDGET(window));
  return found;
}

static void test_export_menu_is_retitled(void)
{
  GSettings *settings = hp_workspace_get_settings(hp_window_get_workspace(window));
  GtkMenuButton *button = hp_test_find(GTK_WIDGET(window), GTK_TYPE_MENU_BUTTON, "Export");

  g_assert_true(open_and_look_for(button, "Brightness by Hue"));
  g_settings_set_string(settings, "brightness-measure", "pace");
  g_assert_true(open_and_look_for(button, "Pace by Hue"));
  g_settings_reset(settings, "brightness-measure");
  g_assert_true(open_and_look_for(button, "Brightness by Hue"));
}

static void test_hidden_pane_keeps_no_pixels(void)
{
  const int side = 700;
  g_autofree char *path = g_build_filename(g_get_home_dir(), "square.png", NULL);
  HpWorkspace *workspace = hp_window_get_workspace(window);
  g_autoptr(HpScene) scene = hp_scene_new(hp_workspace_get_picture(workspace));
  GtkWidget *pane = GTK_WIDGET(hp_image_pane_new(scene, HP_ASPECT_ORIGINAL));
  GtkWindow *holder = g_object_new(GTK_TYPE_WINDOW, "child", pane, "default-width", side,
                                   "default-height", side, NULL);

  hp_test_write_picture(path, side, side);
  hp_open_file(workspace, path);
  hp_jobs_wait(hp_workspace_get_jobs(workspace));
  gtk_widget_hide(pane);
  gtk_window_present(holder);
  wait_for_frames(GTK_WIDGET(window));
  wait_for_frames(GTK_WIDGET(holder));

  gssize before = hp_test_count_bytes_in_use();
  gssize half_a_pane = (gssize)side * side * 2;
  gtk_widget_show(pane);
  wait_for_frames(GTK_WIDGET(holder));
  g_assert_cmpint(hp_test_count_bytes_in_use() - before, >, half_a_pane);
  gtk_widget_hide(pane);
  wait_for_frames(GTK_WIDGET(holder));
  g_assert_cmpint(hp_test_count_bytes_in_use() - before, <, half_a_pane);
  hp_test_close(holder);
}

static void count_down(gpointer count)
{
  (*(int *)count)--;
}

static void count_while_alive(GtkWidget *widget, int *count)
{
  (*count)++;
  g_object_set_data_full(G_OBJECT(widget), "hp-test-count", count, count_down);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    count_while_alive(child, count);
}

static GtkWidget *open_light_dialog(const char *light, const char *action)
{
  HpWorkspace *workspace = hp_window_get_workspace(window);

  g_settings_set_string(hp_workspace_get_settings(workspace), "light", light);
  hp_workspace_ask_for_page(workspace, "compare");

  GtkWidget *dialog =
      open_dialog(hp_test_find(GTK_WIDGET(window), HP_TYPE_CHART_VIEW, NULL), "compare.edit-light");
  gtk_widget_activate_action(dialog, action, NULL);
  wait_for_frames(dialog);
  return dialog;
}

static void delete_light(GtkWidget *dialog)
{
  gtk_widget_activate_action(dialog, "light.delete", NULL);
}

static void undo_and_close(GtkWidget *dialog)
{
  hp_undo_travel(hp_workspace_get_undo(hp_window_get_workspace(window)), HP_BACK, HP_PART_GEAR);
  gtk_window_close(GTK_WINDOW(dialog));
}

/* A light that is made in the dialog, and a way to take it away from under the focus. */
typedef struct {
  const char *start;
  const char *make;
  void (*end)(GtkWidget *dialog);
} Visit;

static void test_light_dialog_leaves_no_widgets(gconstpointer data)
{
  const Visit *visit = data;
  static int n_alive;
  gboolean more = TRUE;

  /* With the focus on each control in turn. */
  for (int n_tabs = 0; more; n_tabs++) {
    GtkWidget *dialog = open_light_dialog(visit->start, visit->make);
    GtkWidget *last = hp_test_find(dialog, GTK_TYPE_BUTTON, "Delete");

    count_while_alive(adw_window_get_content(ADW_WINDOW(dialog)), &n_alive);
    g_assert_cmpint(n_tabs, <, n_alive); /* or Tab never comes to the last */
    for (int i = 0; i < n_tabs; i++)
      gtk_widget_child_focus(dialog, GTK_DIR_TAB_FORWARD);
    more = gtk_window_get_focus(GTK_WINDOW(dialog)) != last;
    visit->end(dialog);
    wait_for_frames(GTK_WIDGET(window));
    g_assert_cmpint(n_alive, ==, 0);
  }
}

/* The last emitter takes away its button, which has the focus, and the row of such buttons. */
static void test_full_light_leaves_no_widgets(void)
{
  static int n_alive;
  GtkWidget *dialog = open_light_dialog("screen", "light.new");
  GtkWidget *add = hp_test_find(dialog, GTK_TYPE_BUTTON, "Add Lime");
  GtkWidget *letter = hp_test_find(dialog, GTK_TYPE_ENTRY, "Other letter");

  count_while_alive(adw_window_get_content(ADW_WINDOW(dialog)), &n_alive);
  for (const char *id = "cmpv"; *id; id++) {
    gtk_editable_set_text(GTK_EDITABLE(letter), (char[]){*id, '\0'});
    g_signal_emit_by_name(letter, "activate");
  }
  gtk_widget_grab_focus(add);
  g_signal_emit_by_name(add, "clicked");
  wait_for_frames(dialog);
  g_assert_false(gtk_widget_get_mapped(letter));
  delete_light(dialog);
  wait_for_frames(GTK_WIDGET(window));
  g_assert_cmpint(n_alive, ==, 0);
}

static void test_everything_is_finalised(void)
{
  g_autofree char *picture = g_build_filename(g_get_home_dir(), "picture.png", NULL);
  HpWorkspace *workspace = hp_window_get_workspace(window);
  GtkWidget *root = GTK_WIDGET(window);

  hp_workspace_ask_for_page(workspace, "compare");
  open_and_close_dialog(hp_test_find(root, HP_TYPE_CHART_VIEW, NULL), "compare.table");
  open_and_close_dialog(hp_test_find(root, HP_TYPE_CHART_VIEW, NULL), "compare.edit-light");
  open_and_close_dialog(hp_test_find(root, HP_TYPE_CHART_VIEW, NULL), "compare.new-light");
  open_and_close_dialog(root, "app.preferences");
  open_and_close_dialog(root, "win.show-help");
  gtk_widget_activate_action(hp_test_find(root, HP_TYPE_CHART_VIEW, NULL), "compare.duplicate", "s",
                             "sine");
  g_signal_emit_by_name(hp_test_find(root, GTK_TYPE_BUTTON, "Add Point"), "clicked");
  g_signal_emit_by_name(hp_test_find(root, GTK_TYPE_TOGGLE_BUTTON, "Animated Sweep"), "clicked");
  hp_workspace_ask_for_page(workspace, "details");
  g_signal_emit_by_name(hp_test_find(root, GTK_TYPE_BUTTON, "Swap Colour and Background"),
                        "clicked");
  gtk_widget_activate_action(root, "win.select-value", "s", "oklch(0.7 0.35 150)");
  hp_test_find(root, GTK_TYPE_SCALE, "OKLCh Chroma");
  hp_test_write_picture(picture, 320, 200);
  hp_open_file(workspace, picture);
  gtk_range_set_value(hp_test_find(root, GTK_TYPE_SCALE, "Hue Shift"), 30);
  hp_open_file(workspace, g_test_get_filename(G_TEST_DIST, "palette/data/clean.gpl", NULL));
  hp_test_find(root, GTK_TYPE_GRID_VIEW, "Colours");
  hp_picture_reset_adjustment(hp_workspace_get_picture(workspace));
  hp_test_wait_for_frame(root);
  hp_test_close(GTK_WINDOW(window));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  window = hp_test_window_open();
  g_test_add_data_func("/window/reuses-gamut-menu", "Outside sRGB", test_menu_is_reused);
  g_test_add_data_func("/window/reuses-copy-menu", "Copy in Another Notation", test_menu_is_reused);
  g_test_add_data_func("/window/reuses-light-menu", "Light", test_menu_is_reused);
  g_test_add_func("/window/retitles-export-menu", test_export_menu_is_retitled);
  g_test_add_func("/window/hidden-pane", test_hidden_pane_keeps_no_pixels);
  g_test_add_data_func("/window/deleted-light", &(Visit){"screen", "light.new", delete_light},
                       test_light_dialog_leaves_no_widgets);
  g_test_add_data_func("/window/undone-light", &(Visit){"screen", "light.new", undo_and_close},
                       test_light_dialog_leaves_no_widgets);
  g_test_add_data_func("/window/undone-copy-of-light",
                       &(Visit){"sk6812-rgbw", "light.duplicate", undo_and_close},
                       test_light_dialog_leaves_no_widgets);
  g_test_add_func("/window/full-light", test_full_light_leaves_no_widgets);
  g_test_add_func("/window/finalised", test_everything_is_finalised);
  return g_test_run();
}
