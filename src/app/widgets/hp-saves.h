/* Counts the files being written, so that a window outlasts them and a failure is seen. */
#pragma once

#include <gtk/gtk.h>

void hp_saves_begin(void);
void hp_saves_end(gboolean failed);
gboolean hp_saves_are_under_way(void);

/* Closes `window` when the last of them ends, unless one fails. */
void hp_saves_close_afterwards(GtkWindow *window);
