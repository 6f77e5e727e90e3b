/* Messages for a screen reader to speak, wherever the focus is. */
#pragma once

#include <gtk/gtk.h>

/* It is spoken in a moment, or once the user is back in the window of `widget`. It takes the place
 * of a message of that widget's that is still waiting; NULL withdraws one that no longer holds. */
void hp_widget_announce(GtkWidget *widget, const char *text);

/* A message that is still waiting begins its moment anew. */
void hp_widget_postpone_announcement(GtkWidget *widget);
