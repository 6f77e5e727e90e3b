/* The lookup table's preview may correct its scroll range while it is laid out. It must go on
 * scrolling, whatever else is laid out in that frame. GTK warns if not, which is fatal. */
#include "hp-table-dialog.h"
#include "hp-test-window.h"

static HpWindow *window;

/* The ancestor is laid out, as for a toast or an outer scroll, and what lies between is not. */
static void test_preview(gconstpointer ancestor)
{
  GtkWindow *dialog =
      hp_table_dialog_new(GTK_WINDOW(window), hp_window_get_workspace(window), NULL);

  gtk_window_present(dialog);

  GtkWidget *view = hp_test_find(GTK_WIDGET(dialog), GTK_TYPE_TEXT_VIEW, "Preview");
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(view));
  for (int i = 0; i < 20; i++)
    hp_test_wait_for_frame(view);
  gtk_adjustment_set_upper(adjustment, 90000);
  hp_test_wait_for_frame(view);

  gtk_widget_queue_allocate(gtk_widget_get_ancestor(view, g_type_from_name(ancestor)));
  gtk_widget_queue_allocate(view);
  hp_test_wait_for_frame(view);
  g_assert_cmpfloat(gtk_adjustment_get_upper(adjustment), <, 90000);

  gtk_adjustment_set_value(adjustment, 100);
  hp_test_wait_for_frame(view);
  g_assert_cmpfloat(gtk_adjustment_get_value(adjustment), ==, 100);
  hp_test_close(dialog);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  window = hp_test_window_open();
  g_test_add_data_func("/scrolling/preview-under-toast", "AdwToastOverlay", test_preview);
  g_test_add_data_func("/scrolling/preview-in-scrolled-dialog", "GtkViewport", test_preview);

  int status = g_test_run();
  hp_test_close(GTK_WINDOW(window));
  return status;
}
