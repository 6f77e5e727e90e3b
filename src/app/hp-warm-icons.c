#include "hp-warm-icons.h"

#include <gtk/gtk.h>

static GtkIconTheme *get_theme(void)
{
  return gtk_icon_theme_get_for_display(gdk_display_get_default());
}

GStrv hp_warm_icons_hold_back(void)
{
  GStrv search_path = gtk_icon_theme_get_search_path(get_theme());

  gtk_icon_theme_set_search_path(get_theme(), (const char *[]){NULL});
  return search_path;
}

static void load_in_thread(GTask *task, gpointer theme, gpointer data, GCancellable *cancellable)
{
  g_task_return_boolean(task, gtk_icon_theme_has_icon(theme, "image-missing"));
}

void hp_warm_icons_start(GStrv search_path)
{
  g_autoptr(GTask) task = g_task_new(get_theme(), NULL, NULL, NULL);

  gtk_icon_theme_set_search_path(get_theme(), (const char *const *)search_path);
  g_task_run_in_thread(task, load_in_thread);
}
