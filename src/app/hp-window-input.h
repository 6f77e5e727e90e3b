/* Input whose meaning depends on more than one widget: the editing keys, which belong to a text
 * field or to the colour, and the presses and releases that make a drag one undo step. */
#pragma once

#include "hp-window.h"

void hp_window_input_add(HpWindow *window);
void hp_window_input_follow_library(HpWindow *window, HpLibrary *library);
