#include "hp-keys.h"

#include "hp-edits.h"

gboolean hp_key_get_step(guint keyval, GdkModifierType state, int *x, int *y)
{
  int size = state & GDK_SHIFT_MASK ? 10 : 1;

  *x = size * ((keyval == GDK_KEY_Right || keyval == GDK_KEY_KP_Right) -
               (keyval == GDK_KEY_Left || keyval == GDK_KEY_KP_Left));
  *y = size * ((keyval == GDK_KEY_Up || keyval == GDK_KEY_KP_Up) -
               (keyval == GDK_KEY_Down || keyval == GDK_KEY_KP_Down));
  return (*x != 0 || *y != 0) && !(state & (GDK_CONTROL_MASK | GDK_ALT_MASK));
}

static gboolean quit_cb(GtkWidget *dialog, GVariant *arguments, gpointer unused)
{
  hp_edits_commit(GTK_WINDOW(dialog));
  g_action_group_activate_action(G_ACTION_GROUP(g_application_get_default()), "quit", NULL);
  return GDK_EVENT_STOP;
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
  hp_keys_capture(dialog, "<Control>q", quit_cb, NULL);
  hp_keys_capture(dialog, "<Control>z", undo_cb, NULL);
}
