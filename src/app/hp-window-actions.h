/* The window's commands, as the actions that menus, buttons, shortcuts and scripts share. */
#pragma once

#include "hp-window.h"

void hp_window_actions_add(HpWindow *window);

/* Keeps the palette actions enabled as `library` allows. */
void hp_window_actions_follow_library(HpWindow *window, HpLibrary *library);
