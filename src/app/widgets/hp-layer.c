#include "hp-layer.h"

#include "hp-paint.h"

#define MOST_THREADS 4

typedef enum {
  STATE_STALE,
  STATE_DRAWING, /* in a thread, which has the image */
  STATE_DRAWN,
} State;

struct HpLayer {
  GtkWidget *widget;
  HpLayerFunc draw;
  HpLayerFunc finish;

  cairo_surface_t *image;
  State state;
  GskRenderNode *node; /* of the finished image, or NULL */
  gboolean begun;      /* since the last frame */
};

/* For every layer's state, while a thread may change it. */
static GMutex lock;
static GCond drawn;

HpLayer *hp_layer_new(GtkWidget *widget, HpLayerFunc draw, HpLayerFunc finish)
{
  HpLayer *self = g_new0(HpLayer, 1);

  self->widget = widget;
  self->draw = draw;
  self->finish = finish;
  return self;
}

void hp_layer_free(HpLayer *self)
{
  hp_layer_release(self);
  g_free(self);
}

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

static void draw_in_thread(gpointer data, gpointer unused)
{
  HpLayer *self = data;

  run(self, self->draw);
  g_mutex_lock(&lock);
  self->state = STATE_DRAWN;
  g_cond_signal(&drawn);
  g_mutex_unlock(&lock);
}

/* Its threads are its own, since those that GLib shares wake up to end when they are idle. */
static GThreadPool *get_pool(void)
{
  static GThreadPool *pool;

  if (!pool)
    pool = g_thread_pool_new(draw_in_thread, NULL,
                             CLAMP((int)g_get_num_processors() - 1, 1, MOST_THREADS), TRUE, NULL);
  return pool;
}

void hp_layer_wait(HpLayer *self)
{
  g_mutex_lock(&lock);
  while (self->state == STATE_DRAWING)
    g_cond_wait(&drawn, &lock);
  g_mutex_unlock(&lock);
}

void hp_layer_forget(HpLayer *self)
{
  hp_layer_wait(self);
  self->state = STATE_STALE;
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
    self->begun = TRUE;
    self->state = STATE_DRAWING;
    g_thread_pool_push(get_pool(), self, NULL);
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
  if (self->state == STATE_STALE) {
    run(self, self->draw);
    self->state = STATE_DRAWN;
  }
  if (!self->node) {
    if (self->finish)
      run(self, self->finish);
    self->node = hp_paint_image_to_node(self->image);
  }
  gtk_snapshot_append_node(snapshot, self->node);
}
