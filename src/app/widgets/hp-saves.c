#include "hp-saves.h"

static int n_saves;
static GtkWindow *closing; /* weak */

void hp_saves_begin(void)
{
  n_saves++;
  g_application_hold(g_application_get_default());
}

void hp_saves_end(gboolean failed)
{
  GtkWindow *window = closing;

  n_saves--;
  if (failed || n_saves == 0)
    g_clear_weak_pointer(&closing);
  if (!failed && n_saves == 0 && window)
    gtk_window_close(window);
  g_application_release(g_application_get_default());
}

gboolean hp_saves_are_under_way(void)
{
  return n_saves > 0;
}

void hp_saves_close_afterwards(GtkWindow *window)
{
  g_set_weak_pointer(&closing, window);
}
