/* A slider's knob is where a layout would put it, and most frames of a drag need no layout. */
#include "hp-test-window.h"

#define N_STEPS 30

static GtkWidget *window;

static int get_knob(GtkRange *range)
{
  GtkWidget *knob = gtk_widget_get_last_child(gtk_widget_get_first_child(GTK_WIDGET(range)));
  graphene_rect_t bounds;

  g_assert_true(gtk_widget_compute_bounds(knob, GTK_WIDGET(range), &bounds));
  return (int)bounds.origin.x;
}

static void count_cb(int *count)
{
  (*count)++;
}

static void test_place(gconstpointer direction)
{
  GtkRange *range = hp_test_find(window, GTK_TYPE_SCALE, "Green");
  int n_changes = 0;

  gtk_widget_set_direction(GTK_WIDGET(range), *(const GtkTextDirection *)direction);
  g_signal_connect_swapped(range, "value-changed", G_CALLBACK(count_cb), &n_changes);
  for (int value = 51; value <= 255; value += 51) {
    int before = get_knob(range);

    gtk_range_set_value(range, value);
    hp_test_wait_for_frame(window);
    gtk_test_accessible_assert_property(range, GTK_ACCESSIBLE_PROPERTY_VALUE_NOW, (double)value);

    int moved = get_knob(range);
    g_assert_cmpint(moved, !=, before);
    gtk_widget_queue_resize(gtk_widget_get_first_child(GTK_WIDGET(range)));
    hp_test_wait_for_frame(window);
    g_assert_cmpint(get_knob(range), ==, moved);
  }
  g_assert_cmpint(n_changes, ==, 5);
  g_signal_handlers_disconnect_by_data(range, &n_changes);
  gtk_widget_set_direction(GTK_WIDGET(range), GTK_TEXT_DIR_NONE);
}

/* A frame needs one only if a verdict changes, or a pale patch gets its rim. */
static void test_few_layouts(gconstpointer page)
{
  GtkRange *range = hp_test_find(window, GTK_TYPE_SCALE, "Green");
  GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
  int n_layouts = 0;

  hp_workspace_ask_for_page(hp_window_get_workspace(HP_WINDOW(window)), page);
  gtk_range_set_value(range, 140);
  for (int i = 0; i < N_STEPS; i++)
    hp_test_wait_for_frame(window);
  g_signal_connect_swapped(clock, "layout", G_CALLBACK(count_cb), &n_layouts);
  for (int i = 1; i <= N_STEPS; i++) {
    gtk_range_set_value(range, 140 + i);
    hp_test_wait_for_frame(window);
  }
  g_signal_handlers_disconnect_by_data(clock, &n_layouts);
  g_assert_cmpint(n_layouts, <, N_STEPS / 2);
}

int main(int argc, char **argv)
{
  static const GtkTextDirection directions[] = {GTK_TEXT_DIR_LTR, GTK_TEXT_DIR_RTL};

  g_test_init(&argc, &argv, NULL);
  window = GTK_WIDGET(hp_test_window_open());
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
  g_test_add_data_func("/quick-knob/left-to-right", &directions[0], test_place);
  g_test_add_data_func("/quick-knob/right-to-left", &directions[1], test_place);
  if (gtk_get_minor_version() == 8) {
    g_test_add_data_func("/quick-knob/compare", "compare", test_few_layouts);
    g_test_add_data_func("/quick-knob/details", "details", test_few_layouts);
  }

  int status = g_test_run();
  hp_test_close(GTK_WINDOW(window));
  return status;
}
