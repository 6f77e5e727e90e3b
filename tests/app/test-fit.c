/* Text is not cut short, popovers fit the window, and toasts keep off the controls. */
#include "hp-compare-page.h"
#include "hp-details-page.h"
#include "hp-levels-text.h"
#include "hp-notation-button.h"
#include "hp-open.h"
#include "hp-test-window.h"
#include "hp-toast.h"

#define NARROW 360
#define WIDE 1240
#define HEIGHT 680
#define BORDER 12 /* at most, of a window's default size */

/* The application starts once in a process, so the tests share its window. */
static GtkWidget *window;
static HpWorkspace *workspace;

static void wait_for_frames(void)
{
  for (int i = 0; i < 3; i++)
    hp_test_wait_for_frame(window);
}

static void resize(int width)
{
  gtk_window_set_default_size(GTK_WINDOW(window), width, HEIGHT);
  while (ABS(gtk_widget_get_width(window) - width) > BORDER)
    hp_test_wait_for_frame(window);
  wait_for_frames();
}

static void show_page(const char *name)
{
  hp_workspace_ask_for_page(workspace, name);
  wait_for_frames();
}

static void assert_has_room(GtkWidget *widget, const char *text)
{
  g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, text);
  int height = 0;

  pango_layout_set_width(layout, gtk_widget_get_width(widget) * PANGO_SCALE);
  pango_layout_get_pixel_size(layout, NULL, &height);
  g_assert_cmpint(height, <=, gtk_widget_get_height(widget));
}

static void assert_nothing_is_cut(const char *name, GType type)
{
  show_page(name);

  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(hp_test_find(window, type, NULL));
  for (guint i = 0; i < widgets->len; i++) {
    GtkWidget *widget = widgets->pdata[i];

    if (GTK_IS_LABEL(widget) && pango_layout_is_ellipsized(gtk_label_get_layout(GTK_LABEL(widget))))
      g_error("“%s” is cut short", gtk_label_get_text(GTK_LABEL(widget)));
    if (HP_IS_NOTATION_BUTTON(widget)) {
      GVariant *notation = gtk_actionable_get_action_target_value(GTK_ACTIONABLE(widget));
      g_autofree char *text = hp_workspace_format(workspace, hp_workspace_get_color(workspace),
                                                  g_variant_get_string(notation, NULL));

      assert_has_room(hp_test_find(widget, HP_TYPE_WRAP_TEXT, NULL), text);
    }
  }
}

static void test_large_text_is_not_cut(void)
{
  g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", 144 * 1024, NULL);
  for (int width = WIDE; width > NARROW; width -= 380) {
    resize(width);
    assert_nothing_is_cut("compare", HP_TYPE_COMPARE_PAGE);
    assert_nothing_is_cut("details", HP_TYPE_DETAILS_PAGE);
    gtk_widget_activate_action(window, "win.select-value", "s",
                               "lab(61.2345 -41.2345 11.2345 / 0.5)");
    assert_nothing_is_cut("details", HP_TYPE_DETAILS_PAGE);
    gtk_widget_activate_action(window, "win.select-value", "s", "#24ae85");
  }
  g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", 96 * 1024, NULL);
}

static void test_eight_levels_wrap(void)
{
  g_autoptr(GtkWidget) text = g_object_ref_sink(g_object_new(HP_TYPE_WRAP_TEXT, NULL));
  int least_width = 0;
  int one_line = 0;
  int height = 0;

  hp_levels_text_fit(HP_WRAP_TEXT(text), "rgbwylcv");
  gtk_widget_measure(text, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
  gtk_widget_measure(text, GTK_ORIENTATION_VERTICAL, -1, &one_line, NULL, NULL, NULL);
  gtk_widget_measure(text, GTK_ORIENTATION_VERTICAL, least_width, &height, NULL, NULL, NULL);
  g_assert_cmpint(least_width, <, NARROW);
  g_assert_cmpint(height, >, one_line);
}

static void test_popovers_fit(void)
{
  static const char *const names[] = {"Choose Wheels", "Even Out", "What the Figures Mean"};

  resize(NARROW);
  show_page("compare");
  for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
    GtkMenuButton *button = hp_test_find(window, GTK_TYPE_MENU_BUTTON, names[i]);

    gtk_widget_grab_focus(GTK_WIDGET(button));
    wait_for_frames();
    gtk_menu_button_popup(button);

    GtkWidget *popover = GTK_WIDGET(gtk_menu_button_get_popover(button));
    hp_test_wait_for_frame(popover);
    g_assert_cmpint(gtk_widget_get_allocated_width(popover), >, 0);
    g_assert_cmpint(gtk_widget_get_allocated_width(popover), <=, NARROW);
    gtk_menu_button_popdown(button);
    wait_for_frames();
  }
}

/* Empty for one that is scrolled out of sight. */
static graphene_rect_t get_bounds(GtkWidget *widget)
{
  GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_SCROLLED_WINDOW);
  graphene_rect_t bounds;
  graphene_rect_t clip;

  g_assert_true(gtk_widget_compute_bounds(widget, window, &bounds));
  g_assert_true(gtk_widget_compute_bounds(viewport ? viewport : window, window, &clip));
  graphene_rect_intersection(&bounds, &clip, &bounds);
  return bounds;
}

static void assert_toast_is_clear(void)
{
  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(window);
  g_autofree graphene_rect_t *before = g_new(graphene_rect_t, widgets->len);

  for (guint i = 0; i < widgets->len; i++)
    before[i] = get_bounds(widgets->pdata[i]);

  AdwToast *toast = hp_widget_toast(window, "Copied color(display-p3 0.331 0.672 0.53)");
  GtkWidget *shown =
      gtk_widget_get_parent(gtk_widget_get_parent(adw_toast_get_custom_title(toast)));
  /* As a frame would, but without giving the toast time to go. */
  GtkWidget *overlay = gtk_widget_get_parent(shown);
  GtkAllocation room;
  gtk_widget_get_allocation(overlay, &room);
  gtk_widget_measure(overlay, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
  gtk_widget_size_allocate(overlay, &room, -1);

  graphene_rect_t covered = get_bounds(shown);
  g_assert_cmpfloat(covered.size.height, >, 20);
  for (guint i = 0; i < widgets->len; i++) {
    GtkWidget *widget = widgets->pdata[i];

    if (!GTK_IS_BUTTON(widget) && !GTK_IS_SCALE(widget) && !GTK_IS_EDITABLE(widget))
      continue;

    graphene_rect_t bounds = get_bounds(widget);
    g_assert_true(graphene_rect_equal(&bounds, &before[i]));
    if (graphene_rect_intersection(&bounds, &covered, NULL))
      g_error("A toast covers a %s at %g, %g", G_OBJECT_TYPE_NAME(widget), bounds.origin.x,
              bounds.origin.y);
  }
  adw_toast_dismiss(toast);
  wait_for_frames();
}

static void test_toasts_cover_no_control(void)
{
  static const char *const pages[] = {"compare", "details", "image", "palettes"};
  g_autofree char *path = g_build_filename(g_get_home_dir(), "image.png", NULL);

  hp_test_write_picture(path, 320, 200);
  hp_open_file(workspace, path);
  hp_jobs_wait(hp_workspace_get_jobs(workspace));
  hp_test_find(window, GTK_TYPE_SCALE, "Hue Shift");
  for (int width = WIDE; width >= NARROW; width -= WIDE - NARROW) {
    resize(width);
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++) {
      show_page(pages[i]);
      assert_toast_is_clear();
    }
  }
  gtk_widget_activate_action(window, "win.toggle-pages", NULL);
  hp_test_find(window, GTK_TYPE_SCALE, "Opacity");
  wait_for_frames();
  assert_toast_is_clear();
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  window = GTK_WIDGET(hp_test_window_open());
  workspace = hp_window_get_workspace(HP_WINDOW(window));
  g_test_add_func("/fit/large-text", test_large_text_is_not_cut);
  g_test_add_func("/fit/eight-levels", test_eight_levels_wrap);
  g_test_add_func("/fit/popovers", test_popovers_fit);
  g_test_add_func("/fit/toasts", test_toasts_cover_no_control);

  int status = g_test_run();
  hp_test_close(GTK_WINDOW(window));
  return status;
}
