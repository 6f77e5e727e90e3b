#include "hp-drop-target.h"

#define KEY "hp-drop-target"

typedef struct {
  HpDropTargetFunc set_up;
  gpointer data;
} Recipe;

static gboolean replace_cb(gpointer target)
{
  const Recipe *recipe = g_object_get_data(target, KEY);
  GtkWidget *widget = gtk_event_controller_get_widget(target);

  if (widget && gtk_widget_get_realized(widget)) {
    gtk_widget_remove_controller(widget, target);
    gtk_widget_unset_state_flags(widget, GTK_STATE_FLAG_DROP_ACTIVE);
    hp_drop_target_add(widget, recipe->set_up, recipe->data);
  }
  return G_SOURCE_REMOVE;
}

/* Every target under the pointer holds on to the drop, whether it takes it or not. */
static gboolean drop_cb(GtkEventController *taker, GdkDrop *drop, double x, double y)
{
  for (GtkWidget *widget =
           gtk_widget_pick(gtk_event_controller_get_widget(taker), x, y, GTK_PICK_DEFAULT);
       widget; widget = gtk_widget_get_parent(widget))
    if (g_object_get_data(G_OBJECT(widget), KEY))
      g_idle_add_full(G_PRIORITY_HIGH, replace_cb,
                      g_object_ref(g_object_get_data(G_OBJECT(widget), KEY)), g_object_unref);
  return GDK_EVENT_PROPAGATE;
}

void hp_drop_target_add(GtkWidget *widget, HpDropTargetFunc set_up, gpointer data)
{
  GtkDropTargetAsync *target = gtk_drop_target_async_new(NULL, GDK_ACTION_COPY);

  g_object_set_data_full(G_OBJECT(target), KEY, g_memdup2(&(Recipe){set_up, data}, sizeof(Recipe)),
                         g_free);
  g_object_set_data(G_OBJECT(widget), KEY, target);
  g_signal_connect(target, "drop", G_CALLBACK(drop_cb), NULL);
  set_up(target, data);
  gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(target));
}
