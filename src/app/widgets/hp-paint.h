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

/* A clear image, with `scale` pixels to a unit, and whether an image, or NULL, is still such. */
cairo_surface_t *hp_paint_create_image(cairo_format_t format, int width, int height, int scale);
gboolean hp_paint_image_has_size(cairo_surface_t *image, int width, int height, int scale);

/* The same in colour, at the widget's size and scale factor. */
cairo_surface_t *hp_paint_create_cover(GtkWidget *widget);
gboolean hp_paint_image_covers(cairo_surface_t *image, GtkWidget *widget);

/* A node that shows such an image. GTK 4.8's software renderer converts a texture through floats
 * every time it draws one; this it only copies. */
GskRenderNode *hp_paint_image_to_node(cairo_surface_t *image);

/* A canvas with the widget's ink, and the font of `layout`. It has no `cr` yet. */
HpCanvas hp_paint_get_canvas(GtkWidget *widget, PangoLayout *layout);
