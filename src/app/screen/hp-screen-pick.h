/* Lets the user take colours from the screen: through the desktop portal, or directly on a true
 * X11 session whose portal is absent or fails. GTK must be initialised. */
#pragma once

#include "hp-pick-run.h"

/* Adds the user's picks to `run` and then ends it. A caller that ends it first withdraws the
 * request. If nobody handles the run's "overdue", a silent portal fails in the end. */
void hp_screen_pick_start(HpPickRun *run);

/* If so, the user may be seeing no picker at all. */
gboolean hp_screen_pick_awaits_portal(HpPickRun *run);
