/* Lets the user take colours from the screen: through the desktop portal, or directly on a true
 * X11 session whose portal is absent or fails. GTK must be initialised. */
#pragma once

#include "hp-pick-run.h"

/* Adds the user's picks to `run` and then ends it, unless the caller has ended it first. */
void hp_screen_pick_start(HpPickRun *run);
