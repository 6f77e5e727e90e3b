/* Keys that mean the same in many places. */
#pragma once

#include <gtk/gtk.h>

/* The step that an arrow key asks for, with x to the right and y upward: 1, or 10 with Shift.
 * Returns FALSE for other keys. */
gboolean hp_key_get_step(guint keyval, GdkModifierType state, int *x, int *y);

/* Gives `func` a key before the widget that has the focus gets it. */
void hp_keys_capture(GtkWindow *window, const char *trigger, GtkShortcutFunc func, gpointer data);

/* Up and Down go between the check boxes in `container`. In GTK 4.8, any arrow key toggles one. */
void hp_keys_add_to_checks(GtkWidget *container);

/* That, with Ctrl+Z to take back typing. */
void hp_keys_add_to_dialog(GtkWindow *dialog);
