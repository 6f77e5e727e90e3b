/* Starts GTK in the way that opens a window soonest. */
#pragma once

#include <glib.h>

/* Respects the user's own GSK_RENDERER. It sets environment variables, so call it before any
 * thread starts. */
void hp_toolkit_choose_renderer(void);

/* Says so and returns FALSE when there is no display. */
gboolean hp_toolkit_init(void);
