/* Painting that the custom widgets share. */
#pragma once

#include "hp-canvas.h"

#include <gtk/gtk.h>

/* Rounded to 8 bits first, so that the pixel painted is the hex shown. */
GdkRGBA hp_color_to_rgba(HpColor color);

/* The widget's own content box. */
graphene_rect_t hp_paint_get_bounds(GtkWidget *widget);

/* The squares that show through a translucent colour. */
void hp_paint_checkers(GtkSnapshot *snapshot, const graphene_rect_t *bounds);

/* A ring around a point that shows on any colour. */
void hp_paint_ring(GtkSnapshot *snapshot, double x, double y, double radius);

/* A clear image at the widget's scale factor. */
cairo_surface_t *hp_paint_create_image(GtkWidget *widget, cairo_format_t format, int width,
                                       int height);

/* One of the widget's own size, in colour. */
cairo_surface_t *hp_paint_create_layer(GtkWidget *widget);

/* A node that shows such an image, which must not change afterwards. GTK 4.8's software renderer
 * converts a texture through floats every time it draws one; this it only copies. */
GskRenderNode *hp_paint_layer_to_node(cairo_surface_t *layer);

/* A canvas with the widget's ink, and the font of `layout`. */
HpCanvas hp_paint_get_canvas(GtkWidget *widget, PangoLayout *layout, cairo_t *cr);
