/* Makes AT-SPI give the driver a widget's true place, as GTK 4.8 does. GTK 4.18 adds up the offsets
 * of a widget's ancestors without their borders and padding, so a click would land beside it.
 * This is no input method: GTK loads whatever it finds in this folder under GTK_PATH. */
#undef GDK_VERSION_MAX_ALLOWED

#include <gtk/gtk.h>

#if GTK_CHECK_VERSION(4, 10, 0)
static gboolean get_bounds(GtkAccessible *accessible, int *x, int *y, int *width, int *height)
{
  GtkWidget *widget = GTK_WIDGET(accessible);
  GtkWidget *parent = gtk_widget_get_parent(widget);
  graphene_point_t origin = {0};
  gboolean placed =
      !parent || gtk_widget_compute_point(widget, parent, graphene_point_zero(), &origin);

  *x = (int)origin.x;
  *y = (int)origin.y;
  *width = gtk_widget_get_width(widget);
  *height = gtk_widget_get_height(widget);
  return placed;
}
#endif

/* GIO never frees a module, and keeps no pointer to one that has no types. */
GIOModule *hp_exact_bounds_module;

void g_io_module_load(GIOModule *module)
{
#if GTK_CHECK_VERSION(4, 10, 0)
  GtkAccessibleInterface *accessible =
      g_type_interface_peek(g_type_class_ref(GTK_TYPE_WIDGET), GTK_TYPE_ACCESSIBLE);

  accessible->get_bounds = get_bounds;
#endif
  g_type_module_use(G_TYPE_MODULE(module));
  hp_exact_bounds_module = module;
}

void g_io_module_unload(GIOModule *module)
{
}
