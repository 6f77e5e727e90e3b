#include "hp-scene.h"

#include "hp-signal.h"

#include <math.h>

#define MAX_ZOOM 64.0

struct _HpScene {
  GObject parent_instance;

  HpPicture *picture;
  HpImage *image; /* the one that the view is of */
  int width;
  int height;
  HpView view;
  gboolean fitting;
  int cursor_x;
  int cursor_y;
  HpAspect cursor_aspect;
  int sample_size;
  guint serial;

  /* The part of the picture in view, unadjusted; all panes start from it. */
  HpPixels visible;
  gboolean visible_is_current;
};

G_DEFINE_FINAL_TYPE(HpScene, hp_scene, G_TYPE_OBJECT)

static guint changed_signal;

static const HpPixels *get_pixels(HpScene *self)
{
  return hp_image_get_pixels(self->image);
}

static double get_fitting_zoom(HpScene *self)
{
  double zoom = MIN((double)self->width / get_pixels(self)->width,
                    (double)self->height / get_pixels(self)->height);

  /* Whole factors keep an enlarged picture's pixels square. */
  return zoom > 1 ? MIN(floor(zoom), MAX_ZOOM) : zoom;
}

/* Centres a picture that is smaller than the pane; a larger one leaves no gap. */
static double confine(double origin, int picture, int pane, double zoom)
{
  double spare = picture * zoom - pane;

  return round(spare < 0 ? spare / 2 : CLAMP(origin * zoom, 0, spare)) / zoom;
}

static void place(HpScene *self, HpView view)
{
  if (!self->image)
    return;
  if (self->fitting)
    view.zoom = get_fitting_zoom(self);
  self->view = (HpView){view.zoom, confine(view.x, get_pixels(self)->width, self->width, view.zoom),
                        confine(view.y, get_pixels(self)->height, self->height, view.zoom)};
  self->visible_is_current = FALSE;
  self->serial++;
}

static void move(HpScene *self, HpView view)
{
  place(self, view);
  g_signal_emit(self, changed_signal, 0);
}

static void hp_scene_finalize(GObject *object)
{
  HpScene *self = HP_SCENE(object);

  g_object_unref(self->picture);
  g_clear_pointer(&self->image, hp_image_unref);
  g_free(self->visible.data);
  G_OBJECT_CLASS(hp_scene_parent_class)->finalize(object);
}

static void hp_scene_class_init(HpSceneClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_scene_finalize;
  changed_signal = hp_signal_new(klass, "changed", 0);
}

static void hp_scene_init(HpScene *self)
{
  self->width = self->height = 1;
  self->view.zoom = 1;
  self->sample_size = 1;
  self->cursor_x = self->cursor_y = -1;
}

static void picture_changed_cb(HpScene *self)
{
  HpImage *image = hp_picture_get_contents(self->picture)->image;

  if (image == self->image) {
    self->serial++;
    g_signal_emit(self, changed_signal, 0);
    return;
  }
  g_clear_pointer(&self->image, hp_image_unref);
  self->image = hp_image_ref(image);
  self->cursor_x = self->cursor_y = -1;
  hp_scene_fit(self);
}

HpScene *hp_scene_new(HpPicture *picture)
{
  HpScene *self = g_object_new(HP_TYPE_SCENE, NULL);

  self->picture = g_object_ref(picture);
  hp_connect(picture, "changed", picture_changed_cb, self);
  picture_changed_cb(self);
  return self;
}

HpImage *hp_scene_get_image(HpScene *self)
{
  return self->image;
}

void hp_scene_set_size(HpScene *self, int width, int height)
{
  HpView view = self->view;

  if (width < 1 || height < 1 || (width == self->width && height == self->height))
    return;
  view.x += (self->width - width) / 2.0 / view.zoom;
  view.y += (self->height - height) / 2.0 / view.zoom;
  self->width = width;
  self->height = height;
  place(self, view);
}

HpView hp_scene_get_view(HpScene *self)
{
  return self->view;
}

void hp_scene_fit(HpScene *self)
{
  self->fitting = TRUE;
  move(self, self->view);
}

void hp_scene_zoom_at(HpScene *self, double zoom, double u, double v)
{
  HpView view = self->view;

  if (!self->image)
    return;

  double fitting = get_fitting_zoom(self);
  zoom = CLAMP(zoom, MIN(fitting, 1), MAX_ZOOM);
  self->fitting = zoom == fitting;
  move(self, (HpView){zoom, view.x + u / view.zoom - u / zoom, view.y + v / view.zoom - v / zoom});
}

void hp_scene_zoom(HpScene *self, double zoom)
{
  hp_scene_zoom_at(self, zoom, self->width / 2.0, self->height / 2.0);
}

void hp_scene_pan_to(HpScene *self, double x, double y)
{
  move(self, (HpView){self->view.zoom, x, y});
}

gboolean hp_scene_get_cursor(HpScene *self, int *x, int *y)
{
  *x = self->cursor_x;
  *y = self->cursor_y;
  return self->image && *x >= 0 && *y >= 0 && *x < get_pixels(self)->width &&
         *y < get_pixels(self)->height;
}

HpAspect hp_scene_get_cursor_aspect(HpScene *self)
{
  return self->cursor_aspect;
}

void hp_scene_set_cursor(HpScene *self, HpAspect aspect, int x, int y)
{
  if (aspect != self->cursor_aspect || x != self->cursor_x || y != self->cursor_y) {
    self->cursor_aspect = aspect;
    self->cursor_x = x;
    self->cursor_y = y;
    g_signal_emit(self, changed_signal, 0);
  }
}

void hp_scene_set_sample_size(HpScene *self, int size)
{
  self->sample_size = size;
  g_signal_emit(self, changed_signal, 0);
}

gboolean hp_scene_sample(HpScene *self, guint32 *color)
{
  HpAdjustment adjustment = self->cursor_aspect == HP_ASPECT_ORIGINAL
                                ? HP_ADJUSTMENT_NONE
                                : hp_picture_get_adjustment(self->picture);
  int x = 0;
  int y = 0;

  if (!hp_scene_get_cursor(self, &x, &y))
    return FALSE;
  *color = hp_color_pack(hp_image_sample(self->image, x, y, self->sample_size, adjustment));
  return TRUE;
}

guint hp_scene_get_serial(HpScene *self)
{
  return self->serial;
}

/* The pane's pixels whose centres lie on the picture, along one axis. */
static void find_span(double origin, int picture, int pane, double zoom, int *first, int *count)
{
  double begin = ceil(-origin * zoom - 0.5);
  double end = ceil((picture - origin) * zoom - 0.5);

  *first = (int)CLAMP(begin, 0, pane);
  *count = (int)CLAMP(end, 0, pane) - *first;
}

void hp_scene_render(HpScene *self, HpAspect aspect, cairo_surface_t *surface)
{
  HpView view = self->view;
  HpPixels *visible = &self->visible;
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;

  find_span(view.x, get_pixels(self)->width, self->width, view.zoom, &left, &width);
  find_span(view.y, get_pixels(self)->height, self->height, view.zoom, &top, &height);
  if (width < 1 || height < 1)
    return;

  if (!self->visible_is_current) {
    gsize stride = (gsize)width * 4;
    *visible = (HpPixels){g_realloc_n(visible->data, height, stride), stride, width, height, 4};
    hp_pyramid_render(hp_picture_get_contents(self->picture)->pyramid,
                      (HpView){view.zoom, view.x + left / view.zoom, view.y + top / view.zoom},
                      visible);
    self->visible_is_current = TRUE;
  }

  gsize stride = cairo_image_surface_get_stride(surface);
  HpPixels shown = *visible;
  shown.width = MIN(width, cairo_image_surface_get_width(surface) - left);
  shown.height = MIN(height, cairo_image_surface_get_height(surface) - top);
  if (shown.width < 1 || shown.height < 1)
    return;
  hp_preview_draw(&shown, hp_image_has_alpha(self->image), aspect,
                  hp_picture_get_adjustment(self->picture),
                  cairo_image_surface_get_data(surface) + top * stride + (gsize)4 * left, stride);
  cairo_surface_mark_dirty(surface);
}

void hp_scene_drop_cache(HpScene *self)
{
  g_clear_pointer(&self->visible.data, g_free);
  self->visible_is_current = FALSE;
}
