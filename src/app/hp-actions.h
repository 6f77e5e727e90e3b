/* The commands on the workspace, as actions that menus, buttons, shortcuts and scripts share. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

/* `window` holds them, and is where their dialogs and toasts appear. It must hold `workspace`. */
void hp_actions_add(GtkApplicationWindow *window, HpWorkspace *workspace);
