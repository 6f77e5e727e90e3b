/* The least that a start can cost: a libadwaita window of Hue Picker's size with only a header bar,
 * and GTK started in the same way. */
#include "hp-config.h"
#include "hp-heap.h"
#include "hp-toolkit.h"

#include <adwaita.h>

static void activate_cb(GtkApplication *application)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

  gtk_box_append(GTK_BOX(box), adw_header_bar_new());
  gtk_window_present(g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application,
                                  "content", box, "default-width", 1240, "default-height", 690,
                                  NULL));
}

int main(int argc, char **argv)
{
  hp_heap_keep_buffers();
  if (!hp_toolkit_init())
    return 1;

  g_autoptr(AdwApplication) application =
      adw_application_new(HP_APP_ID ".Empty", G_APPLICATION_DEFAULT_FLAGS);
  g_signal_connect(application, "activate", G_CALLBACK(activate_cb), NULL);
  return g_application_run(G_APPLICATION(application), argc, argv);
}
