/* On X11, GTK 4.8 begins every layout by asking the server for the work area, in case the window
 * has to be resized: a dozen round trips in each frame of a drag. This leaves that out while
 * nothing that decides the window's size has changed. */
#pragma once

#include <gtk/gtk.h>

/* For a window that has just been realised. With any other GTK or display it does nothing. */
void hp_quick_layout_install(GtkWindow *window);
