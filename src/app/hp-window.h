/* The main window's layout: the picker, the pages beside it, each built when it is first shown, and
 * the workspace's reports as toasts. */
#pragma once

#include "hp-workspace.h"

#include <adwaita.h>

#define HP_TYPE_WINDOW (hp_window_get_type())
G_DECLARE_FINAL_TYPE(HpWindow, hp_window, HP, WINDOW, AdwApplicationWindow)

HpWindow *hp_window_new(GtkApplication *application, HpWorkspace *workspace);

HpWorkspace *hp_window_get_workspace(HpWindow *self);
