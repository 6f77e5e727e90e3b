#include "hp-copy-turn.h"

#include "hp-display.h"
#include "hp-widget-util.h"

#define KEY "hp-copy-turn"

typedef struct {
  gboolean focused; /* GTK goes on calling a window active that was hidden with the focus */
  HpCopyFunc copy;  /* NULL if none waits */
  gpointer data;
} Turn;

static Turn *get_turn(GtkWindow *window)
{
  return g_object_get_data(G_OBJECT(window), KEY);
}

static void try_to_copy(GtkWindow *window)
{
  Turn *self = get_turn(window);
  HpCopyFunc copy = self->copy;

  if (!copy || (!hp_display_is_x11() && !self->focused))
    return;

  g_autofree gpointer data = g_steal_pointer(&self->data);
  self->copy = NULL;
  copy(window, data);
}

static gboolean event_cb(GtkWindow *window, GdkEvent *event)
{
  if (gdk_event_get_event_type(event) == GDK_FOCUS_CHANGE) {
    get_turn(window)->focused = gdk_focus_event_get_in(event);
    try_to_copy(window);
  }
  return GDK_EVENT_PROPAGATE;
}

static void unmap_cb(GtkWindow *window)
{
  get_turn(window)->focused = FALSE;
}

static void free_turn(gpointer data)
{
  Turn *self = data;

  g_free(self->data);
  g_free(self);
}

void hp_copy_turn_add(GtkWindow *window)
{
  GtkEventController *controller = hp_widget_listen(
      GTK_WIDGET(window), gtk_event_controller_legacy_new(), "event", G_CALLBACK(event_cb));

  g_object_set_data_full(G_OBJECT(window), KEY, g_new0(Turn, 1), free_turn);
  gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
  g_signal_connect(window, "unmap", G_CALLBACK(unmap_cb), NULL);
}

void hp_copy_turn_await(GtkWindow *window, HpCopyFunc copy, gpointer data)
{
  Turn *self = get_turn(window);

  g_free(self->data);
  self->copy = copy;
  self->data = data;
  try_to_copy(window);
}
