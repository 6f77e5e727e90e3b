#include "hp-image-pane.h"

#include "hp-i18n.h"
#include "hp-keys.h"
#include "hp-paint.h"
#include "hp-signal.h"
#include "hp-widget-util.h"

#include <math.h>

#define DRAG_THRESHOLD 4
#define SCROLL_ZOOM 1.25

struct _HpImagePane {
  GtkWidget parent_instance;

  HpScene *scene;
  HpAspect aspect;
  GskRenderNode *picture;
  guint picture_serial;

  HpView gesture_start;
  gboolean panning;
  gboolean hovering; /* the pointer is here, and has moved since the keys last did */
  double pointer_x;
  double pointer_y;
};

G_DEFINE_FINAL_TYPE(HpImagePane, hp_image_pane, GTK_TYPE_WIDGET)

static guint activate_signal;

static int get_scale(HpImagePane *self)
{
  return gtk_widget_get_scale_factor(GTK_WIDGET(self));
}

static void hp_image_pane_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  HpImagePane *self = HP_IMAGE_PANE(widget);
  HpView view = hp_scene_get_view(self->scene);
  double zoom = view.zoom / get_scale(self);
  int x = 0;
  int y = 0;

  if (!hp_scene_get_image(self->scene))
    return;
  if (!self->picture || self->picture_serial != hp_scene_get_serial(self->scene)) {
    g_autoptr(cairo_surface_t) cover = hp_paint_create_cover(widget);

    hp_scene_render(self->scene, self->aspect, cover);
    g_clear_pointer(&self->picture, gsk_render_node_unref);
    self->picture = hp_paint_image_to_node(cover);
    self->picture_serial = hp_scene_get_serial(self->scene);
  }
  gtk_snapshot_append_node(snapshot, self->picture);
  if (hp_scene_get_cursor(self->scene, &x, &y))
    hp_paint_ring(snapshot, (x + 0.5 - view.x) * zoom, (y + 0.5 - view.y) * zoom,
                  MAX(7, 0.7 * zoom + 3));
}

static void hp_image_pane_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  HpImagePane *self = HP_IMAGE_PANE(widget);

  hp_scene_set_size(self->scene, width * get_scale(self), height * get_scale(self));
}

static void hp_image_pane_unmap(GtkWidget *widget)
{
  HpImagePane *self = HP_IMAGE_PANE(widget);

  GTK_WIDGET_CLASS(hp_image_pane_parent_class)->unmap(widget);
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  self->hovering = FALSE;
  hp_scene_drop_cache(self->scene);
}

/* Points at the picture's pixel that is shown in the device pixel under (x, y). */
static void point_at(HpImagePane *self, double x, double y)
{
  HpView view = hp_scene_get_view(self->scene);

  self->pointer_x = x;
  self->pointer_y = y;
  hp_scene_set_cursor(self->scene, self->aspect,
                      (int)floor(view.x + (floor(x * get_scale(self)) + 0.5) / view.zoom),
                      (int)floor(view.y + (floor(y * get_scale(self)) + 0.5) / view.zoom));
}

static void motion_cb(HpImagePane *self, double x, double y)
{
  /* GTK repeats the last motion after a layout, which must not take the cursor from the keys. */
  if (x == self->pointer_x && y == self->pointer_y)
    return;
  self->hovering = TRUE;
  point_at(self, x, y);
}

/* A zoom or a new picture puts another pixel under a pointer that rests. */
static void scene_changed_cb(GtkWidget *widget)
{
  HpImagePane *self = HP_IMAGE_PANE(widget);

  if (self->hovering && hp_scene_get_cursor_aspect(self->scene) == self->aspect)
    point_at(self, self->pointer_x, self->pointer_y);
  gtk_widget_queue_draw(widget);
}

/* Enter would now pick this pane's colour at the cursor. */
static void focus_cb(HpImagePane *self)
{
  int x = 0;
  int y = 0;

  if (hp_scene_get_cursor(self->scene, &x, &y))
    hp_scene_set_cursor(self->scene, self->aspect, x, y);
}

static void leave_cb(HpImagePane *self)
{
  self->hovering = FALSE;
  hp_scene_set_cursor(self->scene, self->aspect, -1, -1);
}

static void begin_gesture_cb(HpImagePane *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self));
  self->gesture_start = hp_scene_get_view(self->scene);
}

static void drag_update_cb(HpImagePane *self, double dx, double dy, GtkGesture *drag)
{
  HpView start = self->gesture_start;
  double zoom = start.zoom / get_scale(self);

  if (!self->panning && hypot(dx, dy) < DRAG_THRESHOLD)
    return;
  self->panning = TRUE;
  gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
  hp_scene_pan_to(self->scene, start.x - dx / zoom, start.y - dy / zoom);
}

static void drag_end_cb(HpImagePane *self, double dx, double dy, GtkGestureDrag *drag)
{
  double x = 0;
  double y = 0;

  if (!self->panning && gtk_gesture_drag_get_start_point(drag, &x, &y)) {
    point_at(self, x, y);
    g_signal_emit(self, activate_signal, 0);
  }
  self->panning = FALSE;
}

static void zoom_at_pointer(HpImagePane *self, double zoom)
{
  hp_scene_zoom_at(self->scene, zoom, self->pointer_x * get_scale(self),
                   self->pointer_y * get_scale(self));
}

static gboolean scroll_cb(HpImagePane *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  double notches =
      gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL ? dy : dy / 20;

  zoom_at_pointer(self, hp_scene_get_view(self->scene).zoom * pow(SCROLL_ZOOM, -notches));
  return GDK_EVENT_STOP;
}

static void pinch_cb(HpImagePane *self, double factor, GtkGesture *pinch)
{
  self->panning = gtk_gesture_get_bounding_box_center(pinch, &self->pointer_x, &self->pointer_y);
  zoom_at_pointer(self, self->gesture_start.zoom * factor);
}

static void move_cursor(HpImagePane *self, int across, int down)
{
  const HpPixels *pixels = hp_image_get_pixels(hp_scene_get_image(self->scene));
  HpView view = hp_scene_get_view(self->scene);
  double zoom = view.zoom / get_scale(self);
  double width = gtk_widget_get_width(GTK_WIDGET(self)) / zoom;
  double height = gtk_widget_get_height(GTK_WIDGET(self)) / zoom;
  int step = (int)ceil(1 / view.zoom);
  int x = 0;
  int y = 0;

  if (!hp_scene_get_cursor(self->scene, &x, &y)) {
    x = (int)(view.x + width / 2);
    y = (int)(view.y + height / 2);
  }
  self->hovering = FALSE;
  x = CLAMP(x + across * step, 0, pixels->width - 1);
  y = CLAMP(y + down * step, 0, pixels->height - 1);
  hp_scene_set_cursor(self->scene, self->aspect, x, y);
  hp_scene_pan_to(self->scene, CLAMP(view.x, x + 1 - width, x), CLAMP(view.y, y + 1 - height, y));
}

static gboolean key_pressed_cb(HpImagePane *self, guint keyval, guint keycode,
                               GdkModifierType state)
{
  int across = 0;
  int up = 0;

  if (!hp_scene_get_image(self->scene))
    return GDK_EVENT_PROPAGATE;
  if (keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_space) {
    move_cursor(self, 0, 0);
    g_signal_emit(self, activate_signal, 0);
  } else if (hp_key_get_step(keyval, state, &across, &up)) {
    move_cursor(self, across, -up);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static void hp_image_pane_finalize(GObject *object)
{
  g_object_unref(HP_IMAGE_PANE(object)->scene);
  G_OBJECT_CLASS(hp_image_pane_parent_class)->finalize(object);
}

static void hp_image_pane_class_init(HpImagePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_image_pane_finalize;
  widget_class->snapshot = hp_image_pane_snapshot;
  widget_class->size_allocate = hp_image_pane_size_allocate;
  widget_class->unmap = hp_image_pane_unmap;
  activate_signal = hp_signal_new(klass, "activate", 0);
  gtk_widget_class_set_css_name(widget_class, "pane");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void hp_image_pane_init(HpImagePane *self)
{
  GtkEventController *drag =
      hp_widget_listen(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(gtk_gesture_drag_new()), "drag-begin",
                       G_CALLBACK(begin_gesture_cb));
  GtkEventController *pinch =
      hp_widget_listen(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(gtk_gesture_zoom_new()), "begin",
                       G_CALLBACK(begin_gesture_cb));
  GtkEventController *motion = hp_widget_listen(GTK_WIDGET(self), gtk_event_controller_motion_new(),
                                                "motion", G_CALLBACK(motion_cb));

  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(drag_update_cb), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(drag_end_cb), self);
  g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(pinch_cb), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(leave_cb), self);
  g_signal_connect(self, "notify::scale-factor", G_CALLBACK(gtk_widget_queue_resize), NULL);
  hp_widget_listen(GTK_WIDGET(self),
                   gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL), "scroll",
                   G_CALLBACK(scroll_cb));
  hp_widget_listen(GTK_WIDGET(self), gtk_event_controller_focus_new(), "enter",
                   G_CALLBACK(focus_cb));
  hp_widget_listen(GTK_WIDGET(self), gtk_event_controller_key_new(), "key-pressed",
                   G_CALLBACK(key_pressed_cb));
  g_object_set(self, "focusable", TRUE, "hexpand", TRUE, "vexpand", TRUE, "height-request", 40,
               "overflow", GTK_OVERFLOW_HIDDEN, NULL);
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "crosshair");
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 _("The arrow keys move a cursor, and Enter picks its colour"), -1);
}

HpImagePane *hp_image_pane_new(HpScene *scene, HpAspect aspect)
{
  HpImagePane *self = g_object_new(HP_TYPE_IMAGE_PANE, NULL);

  self->scene = g_object_ref(scene);
  self->aspect = aspect;
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(scene), scene_changed_cb);
  return self;
}
