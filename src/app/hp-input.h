/* Input whose meaning depends on more than one widget: the editing keys, which belong to a text
 * field or to the window's actions, and the events that make a gesture one undo step. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

/* `window` must hold `workspace`. */
void hp_input_add(GtkWindow *window, HpWorkspace *workspace);
