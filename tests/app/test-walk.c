/* A seeded random walk through the real window. Any warning is fatal, and the heap must not grow.
 * HP_WALK_SEED and HP_WALK_ACTIONS choose another walk. */
#include "hp-color-entry.h"
#include "hp-compare-page.h"
#include "hp-open.h"
#include "hp-settings.h"
#include "hp-test-window.h"
#include "hp-test.h"

#include <X11/extensions/XTest.h>
#include <X11/keysym.h>
#include <gdk/x11/gdkx.h>

#define CHECKPOINTS 12

/* What is in use at a checkpoint varies by this much with the caches of GTK, Pango and Cairo. */
#define SLACK_BYTES (768 * 1024)

static GRand *dice;
static HpWindow *window;
static Display *display;
static char *files[3];

#define ONE_OF(array) (array)[g_rand_int_range(dice, 0, G_N_ELEMENTS(array))]

static gboolean one_in(int chances)
{
  return g_rand_int_range(dice, 0, chances) == 0;
}

static void settle(void)
{
  XSync(display, False);
  for (int i = 0; i < 100 && g_main_context_iteration(NULL, FALSE); i++)
    continue;
}

static GtkWidget *get_top_window(void)
{
  GListModel *windows = gtk_window_get_toplevels();

  for (guint i = g_list_model_get_n_items(windows); i > 0; i--) {
    g_autoptr(GtkWidget) top = g_list_model_get_item(windows, i - 1);
    if (gtk_widget_get_visible(top))
      return top;
  }
  g_error("The window has closed");
}

/* An open popover, or else the topmost window. */
static GtkWidget *get_front(void)
{
  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(get_top_window());

  for (guint i = widgets->len - 1; i > 0; i--)
    if (GTK_IS_POPOVER(widgets->pdata[i]))
      return widgets->pdata[i];
  return widgets->pdata[0];
}

static void close_front(GtkWidget *front)
{
  if (GTK_IS_POPOVER(front))
    gtk_popover_popdown(GTK_POPOVER(front));
  else
    gtk_window_close(GTK_WINDOW(front));
}

static gboolean is_of(GtkWidget *widget, const char *const *type_names)
{
  return g_strv_contains(type_names, G_OBJECT_TYPE_NAME(widget));
}

/* Window buttons, the screen pick and file dialogs. The end-to-end tests cover those. */
static gboolean leads_outside(GtkWidget *widget)
{
  const char *action =
      GTK_IS_BUTTON(widget) ? gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)) : NULL;
  g_autofree char *label = NULL;

  if (GTK_IS_BUTTON(widget) || is_of(widget, (const char *[]){"GtkModelButton", NULL}))
    g_object_get(widget, GTK_IS_BUTTON(widget) ? "label" : "text", &label, NULL);
  if (label && g_str_has_suffix(label, "…"))
    return !g_strv_contains((const char *[]){"New Palette…", "Rename…", "Edit Light…",
                                             "Lookup Table…", "New Light…", NULL},
                            label);
  return (action && g_strv_contains((const char *[]){"app.pick", "app.pick-background",
                                                     "image.open", "editor.export", NULL},
                                    action)) ||
         gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW_CONTROLS);
}

static gboolean takes_pointer(GtkWidget *widget)
{
  return is_of(widget, (const char *[]){"HpPlaneView", "HpChartView", "HpOutlineView",
                                        "HpImagePane", "HpGradientScale", NULL});
}

static gboolean is_control(GtkWidget *widget)
{
  return gtk_widget_is_sensitive(widget) && !leads_outside(widget) &&
         (takes_pointer(widget) || GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) ||
          GTK_IS_RANGE(widget) || GTK_IS_TEXT(widget) || GTK_IS_SWITCH(widget) ||
          is_of(widget, (const char *[]){"GtkModelButton", "GtkListItemWidget", NULL}));
}

/* Returns whether the place that it chose is in view. */
static gboolean move_pointer_into(GtkWidget *widget)
{
  GtkNative *native = gtk_widget_get_native(widget);
  double left = 0;
  double top = 0;
  double x = g_rand_double(dice) * gtk_widget_get_width(widget);
  double y = g_rand_double(dice) * gtk_widget_get_height(widget);

  gtk_native_get_surface_transform(native, &left, &top);
  gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y);

  GtkWidget *hit = gtk_widget_pick(GTK_WIDGET(native), x, y, GTK_PICK_DEFAULT);
  if (!hit || (hit != widget && !gtk_widget_is_ancestor(hit, widget)))
    return FALSE;
  XWarpPointer(display, None, gdk_x11_surface_get_xid(gtk_native_get_surface(native)), 0, 0, 0, 0,
               (int)(left + x), (int)(top + y));
  return TRUE;
}

static void use_pointer(GtkWidget *widget)
{
  int button = one_in(4) ? g_rand_int_range(dice, Button4, Button5 + 1) : Button1;

  if (!move_pointer_into(widget))
    return;
  XTestFakeButtonEvent(display, button, True, CurrentTime);
  settle();
  if (one_in(2) && gtk_widget_get_mapped(widget))
    move_pointer_into(widget);
  XTestFakeButtonEvent(display, button, False, CurrentTime);
}

static void type_into(GtkText *text)
{
  static const char *const texts[] = {
      "",
      "0",
      "1,5",
      "37",
      "200",
      "-1",
      "1e99",
      "#24ae85",
      "#ff000080",
      "black",
      "#12",
      "<b>&",
      "名前",
      "{r}_{g}",
      "{",
      "hsv(90 0 50)",
      "oklch(0.7 0.4 150)",
      "rgby(1, 2, 3, 4)",
  };

  gtk_editable_set_text(GTK_EDITABLE(text), ONE_OF(texts));
  if (!one_in(3))
    g_signal_emit_by_name(text, "activate");
}

static gboolean is_scrolled_away(GtkWidget *widget)
{
  GtkWidget *native = GTK_WIDGET(gtk_widget_get_native(widget));
  double x = 0;
  double y = 0;

  gtk_widget_translate_coordinates(widget, native, 0, 0, &x, &y);
  return y < 0 || y >= gtk_widget_get_height(native);
}

static void use(GtkWidget *widget)
{
  gtk_widget_grab_focus(widget);
  settle();
  if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget))
    return;
  /* Nobody can click it there, and GTK cannot open a popover from off the screen. */
  if (GTK_IS_TOGGLE_BUTTON(widget) && is_scrolled_away(widget))
    return;
  if (takes_pointer(widget) && (!GTK_IS_RANGE(widget) || one_in(4))) {
    use_pointer(widget);
  } else if (GTK_IS_RANGE(widget)) {
    GtkAdjustment *range = gtk_range_get_adjustment(GTK_RANGE(widget));
    double lower = gtk_adjustment_get_lower(range);
    double span = gtk_adjustment_get_upper(range) - lower;

    gtk_adjustment_set_value(range, lower + span * g_rand_double_range(dice, -0.1, 1.1));
  } else if (GTK_IS_TEXT(widget)) {
    type_into(GTK_TEXT(widget));
  } else if (GTK_IS_BUTTON(widget)) {
    g_signal_emit_by_name(widget, "clicked");
  } else {
    gtk_widget_activate(widget);
  }
}

static void press_key(void)
{
  static const KeySym keys[][2] = {
      {0, XK_Tab},          {XK_Shift_L, XK_Tab}, {0, XK_Left},         {0, XK_Right},
      {0, XK_Up},           {0, XK_Down},         {0, XK_End},          {0, XK_Escape},
      {0, XK_Delete},       {0, XK_F2},           {0, XK_F9},           {XK_Alt_L, XK_Up},
      {XK_Alt_L, XK_1},     {XK_Alt_L, XK_2},     {XK_Alt_L, XK_3},     {XK_Alt_L, XK_4},
      {XK_Control_L, XK_c}, {XK_Control_L, XK_v}, {XK_Control_L, XK_z}, {XK_Control_L, XK_y},
      {XK_Control_L, XK_d}, {XK_Control_L, XK_f}, {XK_Control_L, XK_0}, {XK_Control_L, XK_equal},
  };
  const KeySym *chord = ONE_OF(keys);

  for (int i = 0; i < 4; i++) {
    KeySym key = chord[i < 2 ? i : 3 - i];
    if (key)
      XTestFakeKeyEvent(display, XKeysymToKeycode(display, key), i < 2, CurrentTime);
  }
}

/* Returns whether there was anything to do. */
static gboolean act(void)
{
  GtkWidget *front = get_front();
  gboolean in_main = front == GTK_WIDGET(window);

  /* These two are libraries' own, and hold links. */
  if (!in_main && (one_in(GTK_IS_POPOVER(front) ? 4 : 15) || ADW_IS_ABOUT_WINDOW(front) ||
                   GTK_IS_SHORTCUTS_WINDOW(front))) {
    close_front(front);
  } else if (one_in(5)) {
    press_key();
  } else if (in_main && one_in(150)) {
    hp_open_file(hp_window_get_workspace(window), ONE_OF(files));
  } else if (in_main && one_in(100)) {
    gtk_window_set_default_size(GTK_WINDOW(window), one_in(3) ? 360 : 1240,
                                g_rand_int_range(dice, 400, 700));
  } else {
    g_autoptr(GPtrArray) widgets = hp_test_list_widgets(front);

    for (guint i = widgets->len; i > 0; i--)
      if (!is_control(widgets->pdata[i - 1]))
        g_ptr_array_remove_index(widgets, i - 1);
    if (widgets->len == 0)
      return FALSE;
    use(widgets->pdata[g_rand_int_range(dice, 0, (int)widgets->len)]);
  }
  return TRUE;
}

static void empty_shelf(HpShelf *shelf, HpGearKind kind, guint n_built_in)
{
  g_autoptr(GArray) all = hp_shelf_list(shelf, kind);

  for (guint i = n_built_in; i < all->len; i++)
    hp_shelf_remove(shelf, g_array_index(all, HpGear, i));
}

/* So that it keeps no images of parts that happen to have stood still. */
static void redraw_all(void)
{
  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(GTK_WIDGET(window));

  for (guint i = 0; i < widgets->len; i++)
    gtk_widget_queue_draw(widgets->pdata[i]);
  hp_test_wait_for_frame(GTK_WIDGET(window));
}

/* GTK restyles a hidden widget only when it is asked for a style. */
static void restyle(GtkWidget *widget)
{
  GdkRGBA ink;

  gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    restyle(child);
}

/* GTK keeps the styles of each state that a widget has been in, until the style sheets change. */
static void renew_styles(void)
{
  g_autoptr(GtkCssProvider) empty = gtk_css_provider_new();

  gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(empty),
                                             GTK_STYLE_PROVIDER_PRIORITY_USER);
  gtk_style_context_remove_provider_for_display(gdk_display_get_default(),
                                                GTK_STYLE_PROVIDER(empty));
  restyle(GTK_WIDGET(window));
}

/* Compare lets go of the cards of wheels that are gone only while its plots are in view. */
static void show_plots(HpWorkspace *workspace)
{
  hp_workspace_ask_for_page(workspace, "compare");
  hp_test_wait_for_frame(GTK_WIDGET(window));
  gtk_widget_activate_action(hp_test_find(GTK_WIDGET(window), HP_TYPE_COMPARE_PAGE, NULL),
                             "compare.back", NULL);
  hp_test_wait_for_frame(GTK_WIDGET(window));
}

/* Puts the window in one state, without the palettes, wheels, lights and templates that the walk
 * has made. */
static gssize measure_at_rest(void)
{
  HpWorkspace *workspace = hp_window_get_workspace(window);
  HpLibrary *library = hp_workspace_get_library(workspace);

  for (GtkWidget *front; (front = get_front()) != GTK_WIDGET(window); settle())
    close_front(front);
  while (hp_library_get_open(library))
    hp_library_remove(library);
  empty_shelf(hp_workspace_get_shelf(workspace), HP_GEAR_WHEEL, HP_N_WHEELS);
  empty_shelf(hp_workspace_get_shelf(workspace), HP_GEAR_LIGHT, HP_N_LIGHTS);
  hp_undo_forget(hp_workspace_get_undo(workspace), HP_PART_PALETTES | HP_PART_GEAR);
  for (const char *const *key = hp_settings_keys; *key; key++)
    g_settings_reset(hp_workspace_get_settings(workspace), *key);
  hp_color_model_set_color(hp_workspace_get_model(workspace), plain(0x24ae85ff));
  show_plots(workspace);
  hp_workspace_ask_for_page(workspace, "details");
  gtk_window_set_default_size(GTK_WINDOW(window), 1240, 680);
  hp_jobs_wait(hp_workspace_get_jobs(workspace));
  for (int i = 0; i < 10; i++)
    redraw_all();
  /* The memory that styles take is the same only from the second renewal on. */
  for (int i = 0; i < 3; i++) {
    renew_styles();
    redraw_all();
  }
  return hp_test_count_bytes_in_use();
}

/* A toast, a popover or a picture may happen to be in memory at any one checkpoint. */
static gssize get_lowest_of_three(const gssize *values)
{
  gssize lower = MIN(values[0], values[1]);

  return MIN(lower, values[2]);
}

/* These load fonts and icons for good, and chance may first lead to them late in the walk. */
static void visit_rare_windows(void)
{
  static const char *const actions[] = {"app.about", "win.show-shortcuts", "win.show-help",
                                        "app.preferences"};

  for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
    gtk_widget_activate_action(GTK_WIDGET(window), actions[i], NULL);
    g_assert_true(get_top_window() != GTK_WIDGET(window));
    for (int frame = 0; frame < 3; frame++)
      hp_test_wait_for_frame(get_top_window());
    close_front(get_top_window());
    settle();
  }
}

/* Likewise the menus, which are made when first opened. */
static void visit_menus(void)
{
  g_autoptr(GPtrArray) widgets = hp_test_list_widgets(GTK_WIDGET(window));

  for (guint i = widgets->len; i > 0; i--)
    if (!GTK_IS_MENU_BUTTON(widgets->pdata[i - 1]))
      g_ptr_array_remove_index(widgets, i - 1);
  for (guint i = 0; i < widgets->len; i++) {
    gtk_menu_button_popup(widgets->pdata[i]);
    hp_test_wait_for_frame(GTK_WIDGET(window));
    gtk_menu_button_popdown(widgets->pdata[i]);
    settle();
  }
}

static void lengthen_text(GtkWidget *holder, const char *start)
{
  GtkEditable *editable = hp_test_find(holder, GTK_TYPE_TEXT, NULL);
  g_autofree char *before = g_strdup(gtk_editable_get_text(editable));
  g_autoptr(GString) text = g_string_new(start);

  for (; text->len < 100; g_string_append_c(text, '0')) {
    gtk_editable_set_text(editable, text->str);
    hp_test_wait_for_frame(holder);
  }
  gtk_editable_set_text(editable, before);
}

/* And each size to which a code shrinks. A character that the font lacks makes Pango load every
 * fallback font in that size, which comes to over 1 MiB. */
static void visit_text_sizes(void)
{
  GtkWidget *root = GTK_WIDGET(window);

  lengthen_text(hp_test_find(root, HP_TYPE_COLOR_ENTRY, NULL), "名前 oklch(0.123456789) #abcdef");
  g_signal_emit_by_name(hp_test_find(root, GTK_TYPE_BUTTON, "OKLCh"), "clicked");
  lengthen_text(hp_test_find(root, GTK_TYPE_BUTTON, "Copy as OKLCh"), "oklch(0.123456789 / 0)");
}

/* And the rows of a long palette. */
static void visit_pages(void)
{
  static const char *const pages[] = {"palettes", "image", "details", "compare"};
  HpWorkspace *workspace = hp_window_get_workspace(window);
  g_autoptr(HpPalette) palette = hp_palette_new("Long");

  for (guint32 i = 0; i < 400; i++)
    hp_palette_append(palette, plain(i), "名前");
  hp_library_add_palette(hp_workspace_get_library(workspace), palette, NULL);
  hp_color_model_set_color(hp_workspace_get_model(workspace), value_of("oklch(0.7 0.4 150)"));
  hp_jobs_wait(hp_workspace_get_jobs(workspace));

  for (gsize i = 0; i < G_N_ELEMENTS(pages); i++) {
    hp_workspace_ask_for_page(workspace, pages[i]);
    for (int frame = 0; frame < 5; frame++)
      hp_test_wait_for_frame(GTK_WIDGET(window));
    visit_menus();
  }
  hp_library_remove(hp_workspace_get_library(workspace));
}

/* And what lies behind Compare's menus. */
static void visit_editors(void)
{
  GtkWidget *page = hp_test_find(GTK_WIDGET(window), HP_TYPE_COMPARE_PAGE, NULL);

  gtk_widget_activate_action(page, "compare.duplicate", "s", "sine");
  hp_test_wait_for_frame(page);
  visit_menus();
  gtk_widget_activate_action(page, "compare.new-light", NULL);
  hp_test_wait_for_frame(get_top_window());
  close_front(get_top_window());
  settle();
  gtk_widget_activate_action(page, "compare.back", NULL);
  hp_test_wait_for_frame(page);
  visit_menus();
}

/* Since 4.16 GTK puts glyphs between pixels, and Cairo keeps an image of each at each offset. That
 * cache has a limit, but would not reach it in this walk. */
static void put_glyphs_on_pixels(void)
{
  const int manual = 1;

  if (gtk_get_minor_version() >= 16)
    g_object_set(gtk_settings_get_default(), "gtk-font-rendering", manual, "gtk-hint-font-metrics",
                 TRUE, NULL);
}

static int get_number(const char *variable, int fallback)
{
  return g_getenv(variable) ? (int)g_ascii_strtoll(g_getenv(variable), NULL, 10) : fallback;
}

static void test_walk(void)
{
  int n_actions = get_number("HP_WALK_ACTIONS", 12000);
  gssize in_use[CHECKPOINTS];

  dice = g_rand_new_with_seed(get_number("HP_WALK_SEED", 1));
  files[0] = g_build_filename(g_get_home_dir(), "picture.png", NULL);
  files[1] = g_test_build_filename(G_TEST_DIST, "palette/data/clean.gpl", NULL);
  files[2] = g_test_build_filename(G_TEST_DIST, "palette/data/sprite-not-swatches.ase", NULL);
  hp_test_write_picture(files[0], 320, 200);
  window = hp_test_window_open();
  put_glyphs_on_pixels();
  display = gdk_x11_display_get_xdisplay(gdk_display_get_default());
  hp_open_file(hp_window_get_workspace(window), files[0]);
  visit_rare_windows();
  visit_pages();
  visit_editors();
  visit_text_sizes();

  for (int checkpoint = 0; checkpoint < CHECKPOINTS; checkpoint++) {
    for (int done = 0; done < n_actions / CHECKPOINTS;) {
      done += act();
      settle();
      hp_test_wait_for_frame(get_top_window());
    }
    in_use[checkpoint] = measure_at_rest();
    g_test_message("%" G_GSSIZE_FORMAT " KiB in use", in_use[checkpoint] / 1024);
  }

  /* The first half builds every page and fills the caches. */
  g_assert_cmpint(get_lowest_of_three(&in_use[CHECKPOINTS - 3]) -
                      get_lowest_of_three(&in_use[CHECKPOINTS - 7]),
                  <, SLACK_BYTES);
  gtk_window_close(GTK_WINDOW(window));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/window/random-walk", test_walk);
  return g_test_run();
}
