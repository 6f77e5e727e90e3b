#include "hp-fit.h"

#include "hp-widget-util.h"

#define USUAL_EM (11 * HP_PIXELS_A_POINT)

#define POPOVER_FRAME 32 /* its padding and border, on both sides */
#define FEWEST_COLUMNS 16

int hp_fit_to_text(GtkWidget *widget, int pixels)
{
  double em = hp_context_get_em(gtk_widget_get_pango_context(widget));

  return (int)(pixels * MAX(em / USUAL_EM, 1));
}

static void wrap_labels_at(GtkWidget *widget, int columns)
{
  if (GTK_IS_LABEL(widget) && gtk_label_get_wrap(GTK_LABEL(widget)))
    g_object_set(widget, "width-chars", columns, "max-width-chars", columns, NULL);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    wrap_labels_at(child, columns);
}

void hp_fit_popover(GtkMenuButton *button, int columns)
{
  GtkWidget *contents = gtk_popover_get_child(gtk_menu_button_get_popover(button));
  int room = hp_toplevel_get_width(GTK_WINDOW(gtk_widget_get_root(contents))) - POPOVER_FRAME;

  for (int width = G_MAXINT; width > room && columns >= FEWEST_COLUMNS; columns -= 2) {
    wrap_labels_at(contents, columns);
    gtk_widget_measure(contents, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
  }
}
