#include "hp-accessible.h"

void hp_widget_set_name(GtkWidget *widget, const char *name)
{
  /* Otherwise GTK joins both names together. */
  gtk_accessible_reset_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void hp_widget_name_controls(GtkWidget *widget)
{
  const char *tooltip = gtk_widget_get_tooltip_text(widget);
  GtkWidget *first = gtk_widget_get_first_child(widget);

  if (tooltip && (GTK_IS_MENU_BUTTON(widget) || GTK_IS_DROP_DOWN(widget))) {
    hp_widget_set_name(widget, tooltip);
    hp_widget_set_name(first, tooltip);
  } else if (tooltip && GTK_IS_BUTTON(widget) && gtk_button_get_icon_name(GTK_BUTTON(widget))) {
    hp_widget_set_name(widget, tooltip);
  } else if (GTK_IS_BUTTON(widget) && gtk_button_get_use_underline(GTK_BUTTON(widget))) {
    /* A dialog's buttons would have their label twice. */
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  }
  for (GtkWidget *child = first; child; child = gtk_widget_get_next_sibling(child))
    hp_widget_name_controls(child);
}

void hp_widget_set_invalid(GtkWidget *widget, gboolean invalid)
{
  /* GTK 4.8 sends AT-SPI's state for a broken object, and Orca then passes the widget over in
   * silence. 4.18 is the first that is known to send the state for a wrong entry. */
  if (gtk_get_minor_version() >= 18)
    gtk_accessible_update_state(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_STATE_INVALID, invalid, -1);
}
