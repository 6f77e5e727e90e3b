/* Starts GTK in the way that opens a window soonest. */
#pragma once

#include <glib.h>

/* Respects the user's own GSK_RENDERER and GTK_THEME, and leaves the environment as it was given.
 * Says so and returns FALSE when there is no display. */
gboolean hp_toolkit_init(void);
