/* Reads the icon themes once, in a thread, while the window is built. GTK begins that by itself,
 * but libadwaita then adds a path, which waits for the reading and throws it away. */
#pragma once

#include <glib.h>

/* Leaves GTK nearly nothing to read. Returns what hp_warm_icons_start() takes. */
GStrv hp_warm_icons_hold_back(void);

/* Call it once all icon paths have been added. */
void hp_warm_icons_start(GStrv search_path);
