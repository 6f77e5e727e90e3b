#include "hp-keys.h"

#include "hp-edits.h"
#include "hp-widget-util.h"

gboolean hp_key_get_step(guint keyval, GdkModifierType state, int *x, int *y)
{
  int size = state & GDK_SHIFT_MASK ? 10 : 1;

  *x = size * ((keyval == GDK_KEY_Right || keyval == GDK_KEY_KP_Right) -
               (keyval == GDK_KEY_Left || keyval == GDK_KEY_KP_Left));
  *y = size * ((keyval == GDK_KEY_Up || keyval == GDK_KEY_KP_Up) -
               (keyval == GDK_KEY_Down || keyval == GDK_KEY_KP_Down));
  return (*x != 0 || *y != 0) && !(state & (GDK_CONTROL_MASK | GDK_ALT_MASK));
}

static void collect_checks(GtkWidget *widget, GPtrArray *checks)
{
  if (GTK_IS_CHECK_BUTTON(widget) && gtk_widget_get_mapped(widget) &&
      gtk_widget_is_sensitive(widget))
    g_ptr_array_add(checks, widget);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    collect_checks(child, checks);
}

static gboolean arrow_cb(GtkWidget *container, guint keyval)
{
  g_autoptr(GPtrArray) checks = g_ptr_array_new();
  guint index = 0;
  int across = 0;
  int up = 0;

  if (!hp_key_get_step(keyval, 0, &across, &up))
    return GDK_EVENT_PROPAGATE;
  collect_checks(container, checks);
  if (!g_ptr_array_find(checks, gtk_root_get_focus(gtk_widget_get_root(container)), &index))
    return GDK_EVENT_PROPAGATE;
  gtk_widget_grab_focus(checks->pdata[(index + checks->len - up) % checks->len]);
  return GDK_EVENT_STOP;
}

void hp_keys_add_to_checks(GtkWidget *container)
{
  gtk_event_controller_set_propagation_phase(hp_widget_listen(container,
                                                              gtk_event_controller_key_new(),
                                                              "key-pressed", G_CALLBACK(arrow_cb)),
                                             GTK_PHASE_CAPTURE);
}

static gboolean undo_cb(GtkWidget *dialog, GVariant *arguments, gpointer unused)
{
  return hp_edits_claim_undo(GTK_WINDOW(dialog), FALSE) == HP_CLAIM_MET;
}

void hp_keys_capture(GtkWindow *window, const char *trigger, GtkShortcutFunc func, gpointer data)
{
  GtkEventController *controller = gtk_shortcut_controller_new();

  gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(controller),
                                       gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger),
                                                        gtk_callback_action_new(func, data, NULL)));
  gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller(GTK_WIDGET(window), controller);
}

void hp_keys_add_to_dialog(GtkWindow *dialog)
{
  hp_keys_capture(dialog, "<Control>z", undo_cb, NULL);
  hp_keys_add_to_checks(GTK_WIDGET(dialog));
}
