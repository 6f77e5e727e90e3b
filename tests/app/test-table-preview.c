/* The lookup table's preview is laid out before it is drawn. GTK warns if not, which is fatal. */
#include "hp-table-dialog.h"
#include "hp-test-window.h"

static HpWindow *window;

/* A frame that follows a move of the pointer also comes before the view's own idle. */
static gboolean widen_cb(GtkWidget *view, GdkFrameClock *clock, gpointer unused)
{
  g_autofree char *line = g_strnfill(500, '0');

  gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(view)), line, -1);
  return G_SOURCE_REMOVE;
}

static void test_change_just_before_a_frame(void)
{
  GtkWindow *dialog =
      hp_table_dialog_new(GTK_WINDOW(window), hp_window_get_workspace(window), NULL);

  gtk_window_present(dialog);

  GtkWidget *view = hp_test_find(GTK_WIDGET(dialog), GTK_TYPE_TEXT_VIEW, "Preview");
  GtkAdjustment *across = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(view));
  for (int i = 0; i < 20; i++)
    hp_test_wait_for_frame(view);
  /* Otherwise a scrollbar is drawn only while it is in use. */
  gtk_scrolled_window_set_overlay_scrolling(GTK_SCROLLED_WINDOW(gtk_widget_get_parent(view)),
                                            FALSE);
  hp_test_wait_for_frame(view);

  gtk_widget_add_tick_callback(view, widen_cb, NULL, NULL);
  hp_test_wait_for_frame(view);
  g_assert_cmpfloat(gtk_adjustment_get_upper(across), >, 4 * gtk_adjustment_get_page_size(across));
  hp_test_close(dialog);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  window = hp_test_window_open();
  g_test_add_func("/table-preview/change-just-before-a-frame", test_change_just_before_a_frame);

  int status = g_test_run();
  hp_test_close(GTK_WINDOW(window));
  return status;
}
