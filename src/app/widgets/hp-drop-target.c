#include "hp-drop-target.h"

#define KEY "hp-drop-target"

typedef struct {
  HpDropTargetFunc set_up;
  gpointer data;
  GtkEventController *target;
} Watch;

static gboolean replace_cb(gpointer watcher)
{
  const Watch *watch = g_object_get_data(watcher, KEY);
  GtkWidget *widget = gtk_event_controller_get_widget(watcher);

  if (widget && gtk_widget_get_realized(widget)) {
    gtk_widget_remove_controller(widget, watch->target);
    gtk_widget_remove_controller(widget, watcher);
    gtk_widget_unset_state_flags(widget, GTK_STATE_FLAG_DROP_ACTIVE);
    hp_drop_target_add(widget, watch->set_up, watch->data);
  }
  return G_SOURCE_REMOVE;
}

/* Every target under the pointer holds on to the drop, whether it takes it or not. */
static gboolean event_cb(GtkEventController *watcher, GdkEvent *event)
{
  if (gdk_event_get_event_type(event) == GDK_DROP_START)
    g_idle_add_full(G_PRIORITY_HIGH, replace_cb, g_object_ref(watcher), g_object_unref);
  return GDK_EVENT_PROPAGATE;
}

void hp_drop_target_add(GtkWidget *widget, HpDropTargetFunc set_up, gpointer data)
{
  GtkDropTargetAsync *target = gtk_drop_target_async_new(NULL, GDK_ACTION_COPY);
  GtkEventController *watcher = gtk_event_controller_legacy_new();
  Watch watch = {set_up, data, GTK_EVENT_CONTROLLER(target)};

  set_up(target, data);
  g_object_set_data_full(G_OBJECT(watcher), KEY, g_memdup2(&watch, sizeof watch), g_free);
  g_signal_connect(watcher, "event", G_CALLBACK(event_cb), NULL);
  gtk_event_controller_set_propagation_phase(watcher, GTK_PHASE_CAPTURE);
  /* The last to be added gets an event first. */
  gtk_widget_add_controller(widget, watch.target);
  gtk_widget_add_controller(widget, watcher);
}
