/* Drop targets that go on working. On X11, GTK does not tell a GtkDropTargetAsync that a drop is
 * over. It then stays highlighted, and refuses every later drop once its widget has been hidden. So
 * each target here serves one drop, and is then replaced. */
#pragma once

#include <gtk/gtk.h>

/* Connects the signals of a new target, which takes copies. */
typedef void (*HpDropTargetFunc)(GtkDropTargetAsync *target, gpointer data);

/* `data` must live as long as `widget` is in a window. */
void hp_drop_target_add(GtkWidget *widget, HpDropTargetFunc set_up, gpointer data);
