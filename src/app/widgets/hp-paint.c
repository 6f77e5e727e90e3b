#include "hp-paint.h"

#include "hp-widget-util.h"

#include <adwaita.h>

#define CHECKER 6

GdkRGBA hp_color_to_rgba(HpColor color)
{
  HpColor exact = hp_color_unpack(hp_color_pack(color));

  return (GdkRGBA){(float)exact.rgb.r, (float)exact.rgb.g, (float)exact.rgb.b, (float)exact.alpha};
}

graphene_rect_t hp_paint_get_bounds(GtkWidget *widget)
{
  return (graphene_rect_t){
      {0, 0}, {(float)gtk_widget_get_width(widget), (float)gtk_widget_get_height(widget)}};
}

void hp_paint_checkers(GtkSnapshot *snapshot, const graphene_rect_t *bounds)
{
  static const GdkRGBA light = {0.92f, 0.92f, 0.92f, 1};
  static const GdkRGBA dark = {0.68f, 0.68f, 0.68f, 1};
  float x = bounds->origin.x;
  float y = bounds->origin.y;

  gtk_snapshot_push_repeat(snapshot, bounds, NULL);
  gtk_snapshot_append_color(snapshot, &light, &GRAPHENE_RECT_INIT(x, y, 2 * CHECKER, 2 * CHECKER));
  gtk_snapshot_append_color(snapshot, &dark, &GRAPHENE_RECT_INIT(x, y, CHECKER, CHECKER));
  gtk_snapshot_append_color(snapshot, &dark,
                            &GRAPHENE_RECT_INIT(x + CHECKER, y + CHECKER, CHECKER, CHECKER));
  gtk_snapshot_pop(snapshot);
}

static void paint_circle(GtkSnapshot *snapshot, float x, float y, float radius, float width,
                         GdkRGBA color)
{
  GskRoundedRect circle;

  gsk_rounded_rect_init_from_rect(
      &circle, &GRAPHENE_RECT_INIT(x - radius, y - radius, 2 * radius, 2 * radius), radius);
  gtk_snapshot_append_border(snapshot, &circle, (float[]){width, width, width, width},
                             (GdkRGBA[]){color, color, color, color});
}

void hp_paint_ring(GtkSnapshot *snapshot, double x, double y, double radius)
{
  paint_circle(snapshot, (float)x, (float)y, (float)radius + 1, 4, (GdkRGBA){0, 0, 0, 0.55f});
  paint_circle(snapshot, (float)x, (float)y, (float)radius, 2, (GdkRGBA){1, 1, 1, 1});
}

cairo_surface_t *hp_paint_create_image(cairo_format_t format, int width, int height, int scale)
{
  cairo_surface_t *image = cairo_image_surface_create(format, width * scale, height * scale);

  cairo_surface_set_device_scale(image, scale, scale);
  return image;
}

gboolean hp_paint_image_has_size(cairo_surface_t *image, int width, int height, int scale)
{
  return image && cairo_image_surface_get_width(image) == width * scale &&
         cairo_image_surface_get_height(image) == height * scale;
}

cairo_surface_t *hp_paint_create_cover(GtkWidget *widget)
{
  return hp_paint_create_image(CAIRO_FORMAT_ARGB32, gtk_widget_get_width(widget),
                               gtk_widget_get_height(widget), gtk_widget_get_scale_factor(widget));
}

gboolean hp_paint_image_covers(cairo_surface_t *image, GtkWidget *widget)
{
  return hp_paint_image_has_size(image, gtk_widget_get_width(widget), gtk_widget_get_height(widget),
                                 gtk_widget_get_scale_factor(widget));
}

GskRenderNode *hp_paint_image_to_node(cairo_surface_t *image)
{
  double scale = 1;

  cairo_surface_get_device_scale(image, &scale, NULL);

  GskRenderNode *node = gsk_cairo_node_new(
      &GRAPHENE_RECT_INIT(0, 0, (float)(cairo_image_surface_get_width(image) / scale),
                          (float)(cairo_image_surface_get_height(image) / scale)));
  g_autoptr(cairo_t) cr = gsk_cairo_node_get_draw_context(node);
  cairo_set_source_surface(cr, image, 0, 0);
  cairo_paint(cr);
  return node;
}

HpCanvas hp_paint_get_canvas(GtkWidget *widget, PangoLayout *layout)
{
  AdwStyleManager *style = adw_style_manager_get_default();
  GdkRGBA ink;

  gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);
  return (HpCanvas){
      .layout = layout,
      .em = hp_context_get_em(pango_layout_get_context(layout)),
      .ink = {ink.red, ink.green, ink.blue},
      .dark = adw_style_manager_get_dark(style),
      .high_contrast = adw_style_manager_get_high_contrast(style),
  };
}
