#include "hp-quick-tooltips.h"

#include <gtk/gtk.h>

static GObjectSetPropertyFunc set_in_gtk;
static GParamSpec *tooltip_text;

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  GtkWidget *widget = GTK_WIDGET(object);
  gboolean hide = pspec == tooltip_text && !gtk_widget_get_parent(widget) &&
                  gtk_widget_get_visible(widget) && !GTK_IS_NATIVE(widget);

  if (hide)
    gtk_widget_set_visible(widget, FALSE);
  set_in_gtk(object, id, value, pspec);
  if (hide)
    gtk_widget_set_visible(widget, TRUE);
}

void hp_quick_tooltips_install(void)
{
  GObjectClass *widget_class = g_type_class_ref(GTK_TYPE_WIDGET);

  tooltip_text = g_object_class_find_property(widget_class, "tooltip-text");
  set_in_gtk = widget_class->set_property;
  widget_class->set_property = set_property;
}
