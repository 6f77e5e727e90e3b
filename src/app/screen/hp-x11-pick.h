/* Picks from an X11 screen directly. The screen is frozen under a window that shows a copy of
 * it, so the magnifier never samples itself and the pixel seen is the pixel taken. */
#pragma once

#include <gio/gio.h>

/* FALSE under Wayland, through Xwayland too, which would show only black or its own windows. */
gboolean hp_x11_pick_is_possible(void);

/* Makes `task` return 0xRRGGBB as an int, or an error. */
void hp_x11_pick_run(GTask *task);
