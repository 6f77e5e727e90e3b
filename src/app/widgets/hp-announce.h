/* Messages for a screen reader to speak, wherever the focus is. */
#pragma once

#include <gtk/gtk.h>

/* It is spoken in a moment, or once the user is back in the window of `widget`. It takes the place
 * of a message that is still waiting there. */
void hp_widget_announce(GtkWidget *widget, const char *text);
