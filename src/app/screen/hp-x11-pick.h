/* Picks from an X11 screen directly: holds the pointer and the keyboard, and works the magnifier.
 */
#pragma once

#include "hp-pick-run.h"

/* FALSE under Wayland, through Xwayland too, which would show only black or its own windows. */
gboolean hp_x11_pick_is_possible(void);

/* As hp_screen_pick_start(). */
void hp_x11_pick_start(HpPickRun *run);
