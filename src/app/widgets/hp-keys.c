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

void hp_keys_add_to_dialog(GtkWidgetClass *dialog_class)
{
  gtk_widget_class_add_binding_action(dialog_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding(dialog_class, GDK_KEY_q, GDK_CONTROL_MASK, quit_cb, NULL);
}
