#include "hp-sight.h"

#include "hp-signal.h"

static gboolean is_in_sight(GtkWidget *widget)
{
  GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
  double x = 0;
  double y = 0;

  if (!gtk_widget_get_mapped(widget))
    return FALSE;
  return !viewport || (gtk_widget_translate_coordinates(
                           widget, viewport, 0, gtk_widget_get_height(widget) / 2.0, &x, &y) &&
                       y >= 0 && y < gtk_widget_get_height(viewport));
}

static gboolean travelled_cb(GtkWidget *widget, HpParts parts)
{
  HpParts shown = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(widget), "hp-parts"));

  return (parts & shown) == parts && is_in_sight(widget);
}

void hp_widget_shows_parts(GtkWidget *widget, HpUndo *undo, HpParts parts)
{
  g_object_set_data(G_OBJECT(widget), "hp-parts", GUINT_TO_POINTER(parts));
  hp_connect(undo, "travelled", travelled_cb, widget);
}
