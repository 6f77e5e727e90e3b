/* Starts GTK in the way that opens a window soonest. */
#pragma once

#include <glib.h>

/* Respects the user's own GSK_RENDERER. It sets environment variables, so call it before any
 * thread starts. */
void hp_toolkit_prepare(void);

/* Says so and returns FALSE when there is no display. */
gboolean hp_toolkit_init(void);

/* Reads the icon themes in a thread while the window is built. Call it once all icon paths have
 * been added, as each addition discards what was read. */
void hp_toolkit_preload_icons(void);
