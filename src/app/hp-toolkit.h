/* Starts GTK in the way that opens a window soonest. */
#pragma once

#include <glib.h>

/* Respects the user's own GSK_RENDERER and GTK_THEME, and leaves the environment as it was given.
 * Says so and returns FALSE when there is no display. */
gboolean hp_toolkit_init(void);

/* Reads the icon themes in a thread while the window is built. Call it once all icon paths have
 * been added, as each addition discards what was read. */
void hp_toolkit_preload_icons(void);
