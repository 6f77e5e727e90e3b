#include "hp-layer.h"

#include "hp-paint.h"
#include "hp-sidework.h"

struct HpLayer {
  GtkWidget *widget;
  HpLayerFunc draw;
  HpLayerFunc finish;

  cairo_surface_t *image;
  HpSidework drawing;
  gboolean current;    /* the image is up to date, or will be once `drawing` is done */
  gboolean begun;      /* since the last frame */
  GskRenderNode *node; /* of the finished image, or NULL */
};

/* Cairo copies an image that a node has recorded before it lets it be changed. It does not know of
 * a second surface on the same pixels. */
static cairo_surface_t *create_alias(cairo_surface_t *image)
{
  cairo_surface_t *alias = cairo_image_surface_create_for_data(
      cairo_image_surface_get_data(image), CAIRO_FORMAT_ARGB32,
      cairo_image_surface_get_width(image), cairo_image_surface_get_height(image),
      cairo_image_surface_get_stride(image));
  double scale = 1;

  cairo_surface_get_device_scale(image, &scale, NULL);
  cairo_surface_set_device_scale(alias, scale, scale);
  return alias;
}

static void run(const HpLayer *self, HpLayerFunc step)
{
  g_autoptr(cairo_surface_t) alias = create_alias(self->image);
  g_autoptr(cairo_t) cr = cairo_create(alias);

  step(self->widget, cr);
}

static void draw_image(gpointer self)
{
  run(self, ((HpLayer *)self)->draw);
}

HpLayer *hp_layer_new(GtkWidget *widget, HpLayerFunc draw, HpLayerFunc finish)
{
  HpLayer *self = g_new(HpLayer, 1);

  *self = (HpLayer){widget, draw, finish, .drawing = {draw_image, self}};
  return self;
}

void hp_layer_free(HpLayer *self)
{
  hp_layer_release(self);
  g_free(self);
}

void hp_layer_wait(HpLayer *self)
{
  hp_sidework_wait(&self->drawing);
}

void hp_layer_forget(HpLayer *self)
{
  hp_layer_wait(self);
  self->current = FALSE;
  g_clear_pointer(&self->node, gsk_render_node_unref);
}

void hp_layer_release(HpLayer *self)
{
  hp_layer_forget(self);
  g_clear_pointer(&self->image, cairo_surface_destroy);
}

void hp_layer_begin(HpLayer *self)
{
  hp_layer_forget(self);
  if (self->image && !self->begun) {
    self->begun = self->current = TRUE;
    hp_sidework_begin(&self->drawing);
  }
}

void hp_layer_snapshot(HpLayer *self, GtkSnapshot *snapshot)
{
  hp_layer_wait(self);
  self->begun = FALSE;
  if (!hp_paint_image_covers(self->image, self->widget)) {
    hp_layer_release(self);
    self->image = hp_paint_create_cover(self->widget);
    /* Cairo would skip an image that it believes to be clear. */
    cairo_surface_mark_dirty(self->image);
  }
  if (!self->current)
    draw_image(self);
  self->current = TRUE;
  if (!self->node) {
    if (self->finish)
      run(self, self->finish);
    self->node = hp_paint_image_to_node(self->image);
  }
  gtk_snapshot_append_node(snapshot, self->node);
}
