/* Sizes that follow the text and the window. */
#pragma once

#include <gtk/gtk.h>

/* A length that suits text of the usual size, grown as much as the widget's text is. */
int hp_fit_to_text(GtkWidget *widget, int pixels);

/* Wraps the text in a menu button's popover at `columns` characters, or at fewer if the popover
 * would then be wider than the window. For each opening. */
void hp_fit_popover(GtkMenuButton *button, int columns);
