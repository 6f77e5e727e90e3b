/* Keys that mean the same in many places. */
#pragma once

#include <gtk/gtk.h>

/* The step that an arrow key asks for, with x to the right and y upward: 1, or 10 with Shift.
 * Returns FALSE for other keys. */
gboolean hp_key_get_step(guint keyval, GdkModifierType state, int *x, int *y);

/* Esc closes the dialog, and Ctrl+Q quits. */
void hp_keys_add_to_dialog(GtkWidgetClass *dialog_class);
