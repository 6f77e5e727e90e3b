#include "hp-gradient-scale.h"

#include "hp-paint.h"
#include "hp-plane.h"
#include "hp-quick-knob.h"
#include "hp-signal.h"

#include <adwaita.h>
#include <math.h>

#define RIM_STRENGTH 0.12
#define HIGH_CONTRAST_RIM_STRENGTH 0.4

/* Software rendering is slow at curves, and slower still at gradients within them. So the trough is
 * an image, cut and rimmed by masks that are kept. */
struct _HpGradientScale {
  GtkScale parent_instance;

  GdkRGBA stops[HP_MAX_STOPS];
  int n_stops;
  gboolean has_path;
  HpLch from;
  HpLch to;
  HpStretch stretches[HP_N_GAMUTS][HP_MAX_STRETCHES];
  int n_stretches[HP_N_GAMUTS];

  /* Each is NULL when it has to be made again. */
  cairo_surface_t *shape;
  cairo_surface_t *rim;
  GskRenderNode *trough;
};

G_DEFINE_FINAL_TYPE(HpGradientScale, hp_gradient_scale, GTK_TYPE_SCALE)

static void forget_trough(HpGradientScale *self)
{
  g_clear_pointer(&self->trough, gsk_render_node_unref);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void forget_masks(HpGradientScale *self)
{
  g_clear_pointer(&self->shape, cairo_surface_destroy);
  g_clear_pointer(&self->rim, cairo_surface_destroy);
}

/* These draw from left to right, in a trough whose corner is the origin. */
static void draw_gradient(HpGradientScale *self, cairo_t *cr, GdkRectangle size, HpStretch stretch,
                          double strength)
{
  g_autoptr(cairo_pattern_t) gradient = cairo_pattern_create_linear(0, 0, size.width, 0);
  double left = round(stretch.from * size.width);

  for (int i = 0; i < self->n_stops; i++) {
    GdkRGBA stop = self->stops[i];

    cairo_pattern_add_color_stop_rgba(gradient, (double)i / (self->n_stops - 1), stop.red,
                                      stop.green, stop.blue, stop.alpha * strength);
  }
  cairo_set_source(cr, gradient);
  cairo_rectangle(cr, left, 0, round(stretch.to * size.width) - left, size.height);
  cairo_fill(cr);
}

/* As on the plane: solid for sRGB and dashed for Display P3, and white in a dark rim. */
static void draw_edge(cairo_t *cr, GdkRectangle size, HpGamut gamut, double place)
{
  int n_dashes = gamut == HP_GAMUT_P3 ? 3 : 1;
  double x = round(place * size.width);
  double gap = 2.5;
  double period = (size.height + gap) / n_dashes;

  if (place == 0 || place == 1)
    return;
  for (int i = 0; i < n_dashes; i++) {
    cairo_set_source_rgba(cr, 0, 0, 0, 0.55);
    cairo_rectangle(cr, x - 1, round(i * period), 3, round(period - gap));
    cairo_fill(cr);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_rectangle(cr, x, round(i * period), 1, round(period - gap));
    cairo_fill(cr);
  }
}

static void draw_path(HpGradientScale *self, cairo_t *cr, GdkRectangle size)
{
  draw_gradient(self, cr, size, (HpStretch){0, 1}, HP_BEYOND_P3_STRENGTH);
  for (int i = 0; i < self->n_stretches[HP_GAMUT_P3]; i++)
    draw_gradient(self, cr, size, self->stretches[HP_GAMUT_P3][i], 1);
  for (HpGamut gamut = 0; gamut < HP_N_GAMUTS; gamut++) {
    for (int i = 0; i < self->n_stretches[gamut]; i++) {
      draw_edge(cr, size, gamut, self->stretches[gamut][i].from);
      draw_edge(cr, size, gamut, self->stretches[gamut][i].to);
    }
  }
}

/* A bar with round ends, `inset` from the edges. `draw` fills or strokes it. */
static cairo_surface_t *create_mask(GtkWidget *widget, GdkRectangle size, double inset,
                                    void (*draw)(cairo_t *cr))
{
  cairo_surface_t *mask = hp_paint_create_image(CAIRO_FORMAT_A8, size.width, size.height,
                                                gtk_widget_get_scale_factor(widget));
  g_autoptr(cairo_t) cr = cairo_create(mask);
  double radius = size.height / 2.0;

  cairo_arc(cr, radius, radius, radius - inset, G_PI_2, -G_PI_2);
  cairo_arc(cr, size.width - radius, radius, radius - inset, -G_PI_2, G_PI_2);
  cairo_close_path(cr);
  cairo_set_line_width(cr, 1);
  draw(cr);
  return mask;
}

static void fit_masks(HpGradientScale *self, GdkRectangle size)
{
  GtkWidget *widget = GTK_WIDGET(self);

  if (hp_paint_image_has_size(self->shape, size.width, size.height,
                              gtk_widget_get_scale_factor(widget)))
    return;
  forget_masks(self);
  g_clear_pointer(&self->trough, gsk_render_node_unref);
  self->shape = create_mask(widget, size, 0, cairo_fill);
  self->rim = create_mask(widget, size, 0.5, cairo_stroke);
}

static GskRenderNode *draw_trough(HpGradientScale *self, GdkRectangle size)
{
  GtkWidget *widget = GTK_WIDGET(self);
  g_autoptr(cairo_surface_t) image = hp_paint_create_image(
      CAIRO_FORMAT_ARGB32, size.width, size.height, gtk_widget_get_scale_factor(widget));
  g_autoptr(cairo_t) cr = cairo_create(image);
  gboolean high_contrast = adw_style_manager_get_high_contrast(adw_style_manager_get_default());
  GdkRGBA ink;

  if (self->has_path)
    draw_path(self, cr, size);
  else
    draw_gradient(self, cr, size, (HpStretch){0, 1}, 1);
  cairo_set_operator(cr, CAIRO_OPERATOR_DEST_IN);
  cairo_set_source_surface(cr, self->shape, 0, 0);
  cairo_paint(cr);

  gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);
  cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
  cairo_set_source_rgba(cr, ink.red, ink.green, ink.blue,
                        high_contrast ? HIGH_CONTRAST_RIM_STRENGTH : RIM_STRENGTH);
  cairo_mask_surface(cr, self->rim, 0, 0);
  return hp_paint_image_to_node(image);
}

static void paint_checkers(GtkSnapshot *snapshot, GdkRectangle size)
{
  graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, size.width, size.height);
  GskRoundedRect outline;

  gsk_rounded_rect_init_from_rect(&outline, &bounds, bounds.size.height / 2);
  gtk_snapshot_push_rounded_clip(snapshot, &outline);
  hp_paint_checkers(snapshot, &bounds);
  gtk_snapshot_pop(snapshot);
}

static void hp_gradient_scale_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  HpGradientScale *self = HP_GRADIENT_SCALE(widget);
  gboolean mirrored = gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL;
  GdkRectangle trough;

  gtk_range_get_range_rect(GTK_RANGE(widget), &trough);
  fit_masks(self, trough);
  if (!self->trough)
    self->trough = draw_trough(self, trough);

  gtk_snapshot_save(snapshot);
  gtk_snapshot_translate(snapshot,
                         &GRAPHENE_POINT_INIT(trough.x + (mirrored ? trough.width : 0), trough.y));
  gtk_snapshot_scale(snapshot, mirrored ? -1 : 1, 1);
  if (self->stops[0].alpha < 1)
    paint_checkers(snapshot, trough);
  gtk_snapshot_append_node(snapshot, self->trough);
  gtk_snapshot_restore(snapshot);

  GTK_WIDGET_CLASS(hp_gradient_scale_parent_class)->snapshot(widget, snapshot);
}

static void hp_gradient_scale_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS(hp_gradient_scale_parent_class)->css_changed(widget, change);
  forget_trough(HP_GRADIENT_SCALE(widget));
}

static void hp_gradient_scale_constructed(GObject *object)
{
  G_OBJECT_CLASS(hp_gradient_scale_parent_class)->constructed(object);
  hp_quick_knob_install(GTK_RANGE(object));
}

static void hp_gradient_scale_finalize(GObject *object)
{
  HpGradientScale *self = HP_GRADIENT_SCALE(object);

  forget_masks(self);
  g_clear_pointer(&self->trough, gsk_render_node_unref);
  G_OBJECT_CLASS(hp_gradient_scale_parent_class)->finalize(object);
}

static void hp_gradient_scale_class_init(HpGradientScaleClass *klass)
{
  G_OBJECT_CLASS(klass)->constructed = hp_gradient_scale_constructed;
  G_OBJECT_CLASS(klass)->finalize = hp_gradient_scale_finalize;
  GTK_WIDGET_CLASS(klass)->snapshot = hp_gradient_scale_snapshot;
  GTK_WIDGET_CLASS(klass)->css_changed = hp_gradient_scale_css_changed;
}

static void hp_gradient_scale_init(HpGradientScale *self)
{
  hp_connect(adw_style_manager_get_default(), "notify", forget_trough, self);
  gtk_scale_set_has_origin(GTK_SCALE(self), FALSE);
  gtk_widget_set_hexpand(GTK_WIDGET(self), TRUE);
  gtk_widget_add_css_class(GTK_WIDGET(self), "gradient");
}

void hp_gradient_scale_set_colors(HpGradientScale *self, const HpColor *colors, int n_colors)
{
  self->n_stops = n_colors;
  for (int i = 0; i < n_colors; i++) {
    GdkRGBA stop = hp_color_to_rgba(colors[i]);

    if (!gdk_rgba_equal(&stop, &self->stops[i]))
      forget_trough(self);
    self->stops[i] = stop;
  }
}

static gboolean is_same(HpLch a, HpLch b)
{
  return a.l == b.l && a.c == b.c && a.h == b.h;
}

void hp_gradient_scale_set_path(HpGradientScale *self, HpLch from, HpLch to)
{
  if (self->has_path && is_same(from, self->from) && is_same(to, self->to))
    return;
  self->has_path = TRUE;
  self->from = from;
  self->to = to;
  for (HpGamut gamut = 0; gamut < HP_N_GAMUTS; gamut++)
    self->n_stretches[gamut] = hp_gamut_find_stretches(gamut, from, to, self->stretches[gamut]);
  forget_trough(self);
}
