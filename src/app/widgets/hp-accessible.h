/* Names and states for screen readers. */
#pragma once

#include <gtk/gtk.h>

/* A box or another plain container needs a role too, such as GTK_ACCESSIBLE_ROLE_GROUP. */
void hp_widget_set_name(GtkWidget *widget, const char *name);

/* Names the controls in `widget` that show only an icon, after their tooltips, and passes each
 * compound control's name on to the part of it that takes the focus. GTK 4.8 does neither. */
void hp_widget_name_controls(GtkWidget *widget);

/* Give the reason too, as not every GTK can pass this state on. */
void hp_widget_set_invalid(GtkWidget *widget, gboolean invalid);
