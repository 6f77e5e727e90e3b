#include "hp-canvas.h"

#include "hp-line.h"

#include <math.h>

#define MANY_STOPS 32

void hp_canvas_use_ink(const HpCanvas *self, double strength)
{
  cairo_set_source_rgba(self->cr, self->ink.r, self->ink.g, self->ink.b,
                        self->high_contrast ? MIN(1, strength * 2.2) : strength);
}

void hp_canvas_use_pen(const HpCanvas *self, const HpPen *pen)
{
  HpRgb color = hp_rgb_unpack(self->dark ? pen->on_dark : pen->on_light);

  if (self->high_contrast)
    color = hp_rgb_mix(color, self->ink, 0.2);
  cairo_set_source_rgb(self->cr, color.r, color.g, color.b);
  cairo_set_line_width(self->cr, pen->width);
  cairo_set_dash(self->cr, pen->dash, pen->dash[0] > 0 ? 2 : 0, 0);
}

static PangoRectangle lay_out(const HpCanvas *self, HpTextStyle style, const char *text)
{
  g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
  PangoRectangle extents;

  pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
  if (style == HP_TEXT_BOLD || style == HP_TEXT_TITLE)
    pango_attr_list_insert(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
  if (style == HP_TEXT_TITLE)
    pango_attr_list_insert(attributes, pango_attr_scale_new(1.5));
  pango_layout_set_attributes(self->layout, attributes);
  pango_layout_set_text(self->layout, text, -1);
  pango_layout_get_pixel_extents(self->layout, NULL, &extents);
  return extents;
}

double hp_canvas_measure_text(const HpCanvas *self, HpTextStyle style, const char *text)
{
  return lay_out(self, style, text).width;
}

void hp_canvas_draw_text(const HpCanvas *self, HpTextStyle style, const char *text, double x,
                         double y, double align)
{
  PangoRectangle extents = lay_out(self, style, text);

  hp_canvas_use_ink(self, style == HP_TEXT_DIM ? 0.7 : 0.92);
  cairo_move_to(self->cr, round(x - extents.width * align), round(y - extents.height / 2.0));
  pango_cairo_show_layout(self->cr, self->layout);
  cairo_new_path(self->cr);
}

void hp_canvas_draw_name(const HpCanvas *self, const char *text, double x, double y, double room)
{
  pango_layout_set_width(self->layout, pango_units_from_double(MAX(room, self->em)));
  pango_layout_set_ellipsize(self->layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_auto_dir(self->layout, FALSE);
  hp_canvas_draw_text(self, HP_TEXT_BOLD, text, x, y, 0);
  pango_layout_set_auto_dir(self->layout, TRUE);
  pango_layout_set_width(self->layout, -1);
}

void hp_canvas_draw_sample(const HpCanvas *self, const HpPen *pen, double x, double y)
{
  hp_canvas_draw_curve(self, pen, (HpBox){x, round(y), HP_SAMPLE_EMS * self->em, 0},
                       (double[]){0, 0}, 2, 1);
}

void hp_canvas_draw_curve(const HpCanvas *self, const HpPen *pen, HpBox area, const double *values,
                          int n_values, double top)
{
  g_autofree HpLinePoint *points = g_new(HpLinePoint, n_values);

  for (int i = 0; i < n_values; i++)
    points[i] = (HpLinePoint){area.x + area.width * i / (n_values - 1),
                              area.y + area.height * (1 - values[i] / top)};
  cairo_save(self->cr);
  hp_canvas_use_pen(self, pen);
  hp_line_stroke(self->cr, points, hp_line_simplify(points, n_values));
  cairo_restore(self->cr);
}

static cairo_pattern_t *create_stretched_row(HpBox box, const HpRgb *colors, int n_colors)
{
  g_autoptr(cairo_surface_t) row = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, n_colors, 1);
  guint32 *pixels = (guint32 *)cairo_image_surface_get_data(row);
  cairo_matrix_t to_row;

  for (int i = 0; pixels && i < n_colors; i++)
    pixels[i] = 0xff000000 | hp_rgb_pack(colors[i]);
  cairo_surface_mark_dirty(row);

  cairo_pattern_t *pattern = cairo_pattern_create_for_surface(row);
  cairo_matrix_init(&to_row, (n_colors - 1) / box.width, 0, 0, 1, 0.5, 0);
  cairo_matrix_translate(&to_row, -box.x, -box.y);
  cairo_pattern_set_matrix(pattern, &to_row);
  cairo_pattern_set_filter(pattern, CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend(pattern, CAIRO_EXTEND_PAD);
  return pattern;
}

static cairo_pattern_t *create_gradient(HpBox box, const HpRgb *colors, int n_colors)
{
  cairo_pattern_t *pattern = cairo_pattern_create_linear(box.x, 0, box.x + box.width, 0);

  for (int i = 0; i < n_colors; i++)
    cairo_pattern_add_color_stop_rgb(pattern, (double)i / (n_colors - 1), colors[i].r, colors[i].g,
                                     colors[i].b);
  return pattern;
}

/* Cairo is slow with many stops. A stretched row has only 128 shades between two pixels, and would
 * be a bitmap in a vector file. */
void hp_fill_gradient(cairo_t *cr, HpBox box, const HpRgb *colors, int n_colors)
{
  gboolean as_row = n_colors >= MANY_STOPS &&
                    cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE;
  g_autoptr(cairo_pattern_t) pattern =
      as_row ? create_stretched_row(box, colors, n_colors) : create_gradient(box, colors, n_colors);

  cairo_set_source(cr, pattern);
  cairo_rectangle(cr, box.x, box.y, box.width, box.height);
  cairo_fill(cr);
}
