#include "hp-quit-key.h"

#include "hp-edits.h"
#include "hp-widget-util.h"
#include "hp-window.h"

static guint quit_source;

static void close_popovers(GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus(window);

  /* GTK 4.8 holds on to a widget that is hidden with the focus, until a frame that may not come. */
  if (focus && gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER))
    gtk_window_set_focus(window, NULL);
  hp_widget_close_popovers(GTK_WIDGET(window));
}

/* Quitting may have a question to ask or a failure to show, and nothing must stand in front of
 * that. A question that is open already is thus cancelled and asked again, and not asked twice. */
static void quit_cb(gpointer action)
{
  GListModel *toplevels = gtk_window_get_toplevels();
  g_autoptr(GPtrArray) newest_first = g_ptr_array_new_with_free_func(g_object_unref);

  quit_source = 0;
  for (guint i = g_list_model_get_n_items(toplevels); i > 0; i--)
    g_ptr_array_add(newest_first, g_list_model_get_item(toplevels, i - 1));
  for (guint i = 0; i < newest_first->len; i++) {
    GtkWindow *window = newest_first->pdata[i];

    if (!gtk_widget_get_mapped(GTK_WIDGET(window)))
      continue;
    hp_edits_commit(window);
    close_popovers(window);
    if (!HP_IS_WINDOW(window))
      gtk_window_close(window);
  }
  g_action_group_activate_action(G_ACTION_GROUP(g_application_get_default()), action, NULL);
}

static gboolean event_hook(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                           gpointer action)
{
  GdkEvent *event = g_value_peek_pointer(&values[1]);

  /* The window has to outlive the event, which is still on its way to it. */
  if (!quit_source && gdk_event_get_event_type(event) == GDK_KEY_PRESS &&
      gdk_key_event_matches(event, GDK_KEY_q, GDK_CONTROL_MASK) != GDK_KEY_MATCH_NONE)
    quit_source = g_idle_add_once(quit_cb, action);
  return G_SOURCE_CONTINUE;
}

/* An accelerator works only in the application's own windows, and there not in a popover. Every
 * event of every surface passes through this signal. */
void hp_quit_key_install(const char *action)
{
  gpointer surface_class = g_type_class_ref(GDK_TYPE_SURFACE);

  g_signal_add_emission_hook(g_signal_lookup("event", GDK_TYPE_SURFACE), 0, event_hook,
                             (gpointer)action, NULL);
  g_type_class_unref(surface_class);
}
