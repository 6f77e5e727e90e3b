#include "hp-plane-view.h"

#include "hp-accessible.h"
#include "hp-i18n.h"
#include "hp-keys.h"
#include "hp-layer.h"
#include "hp-paint.h"
#include "hp-plane.h"
#include "hp-widget-util.h"

#include <math.h>

#define RING_RADIUS 7
#define BAND_HEIGHT 12
#define BAND_STOPS 7
#define BAND_REACH 0.2 /* in lightness, from black and from white */

typedef struct {
  const char *label;
  HpCoord across;
  HpCoord up;
  HpCoord fixed;
  double steps_across; /* of an arrow key */
  void (*draw)(cairo_t *cr, HpBox box, double fixed);
  int places_across; /* that a drag can reach, so that it gives short numbers; 0 for any */
  int places_up;
} Mode;

static const Mode modes[] = {
    [HP_PLANE_SV] = {N_("Plane of Saturation and Value"), HP_COORD_SATURATION, HP_COORD_VALUE,
                     HP_COORD_HUE, 100, hp_plane_draw_sv},
    [HP_PLANE_HS] = {N_("Plane of Hue and Saturation"), HP_COORD_HUE, HP_COORD_HSL_SATURATION,
                     HP_COORD_LIGHTNESS, 360, hp_plane_draw_hs},
    [HP_PLANE_LC] = {N_("Plane of OKLCh Lightness and Chroma"), HP_COORD_OKLCH_CHROMA,
                     HP_COORD_OKLCH_LIGHTNESS, HP_COORD_OKLCH_HUE, 80, hp_plane_draw_lc,
                     .places_across = 400, .places_up = 1000},
};

struct _HpPlaneView {
  GtkWidget parent_instance;

  HpColorModel *model;
  const Mode *mode;
  double fixed; /* the coordinate that the plane is drawn for */
  HpLayer *plane;
};

G_DEFINE_FINAL_TYPE(HpPlaneView, hp_plane_view, GTK_TYPE_WIDGET)

static void draw_plane(GtkWidget *widget, cairo_t *cr)
{
  const HpPlaneView *self = HP_PLANE_VIEW(widget);
  HpBox box = {0};

  cairo_clip_extents(cr, &box.x, &box.y, &box.width, &box.height);
  cairo_set_operator(cr, CAIRO_OPERATOR_CLEAR);
  cairo_paint(cr);
  cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
  self->mode->draw(cr, box, self->fixed);
}

static void refresh(GtkWidget *widget)
{
  HpPlaneView *self = HP_PLANE_VIEW(widget);
  double fixed = hp_color_model_get(self->model, self->mode->fixed);

  gtk_widget_queue_draw(widget);
  if (fixed == self->fixed)
    return;
  hp_layer_wait(self->plane);
  self->fixed = fixed;
  hp_layer_begin(self->plane);
}

/* Near black and white, every colour on the plane of hues is truly alike. So a band of hues fades
 * in along its top. */
static void paint_hue_band(HpPlaneView *self, GtkSnapshot *snapshot, float width, double lightness)
{
  double strength = hp_clamp_unit(2 * (1 - MIN(lightness, 1 - lightness) / BAND_REACH));
  GskColorStop stops[BAND_STOPS];

  if (strength == 0)
    return;
  for (int i = 0; i < BAND_STOPS; i++) {
    double hue = (double)i / (BAND_STOPS - 1);
    HpRgb rgb = hp_color_model_get_guide(self->model, HP_COORD_HUE, hue).rgb;

    stops[i] = (GskColorStop){(float)hue, hp_color_to_rgba((HpColor){rgb, strength})};
  }
  gtk_snapshot_append_linear_gradient(snapshot, &GRAPHENE_RECT_INIT(0, 0, width, BAND_HEIGHT),
                                      graphene_point_zero(), &GRAPHENE_POINT_INIT(width, 0), stops,
                                      BAND_STOPS);
}

static void hp_plane_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  HpPlaneView *self = HP_PLANE_VIEW(widget);
  graphene_rect_t bounds = hp_paint_get_bounds(widget);
  GskRoundedRect outline;

  gtk_snapshot_push_rounded_clip(snapshot, gsk_rounded_rect_init_from_rect(&outline, &bounds, 8));
  hp_layer_snapshot(self->plane, snapshot);
  if (self->mode->across == HP_COORD_HUE)
    paint_hue_band(self, snapshot, bounds.size.width, self->fixed);
  gtk_snapshot_pop(snapshot);
  hp_paint_ring(
      snapshot,
      bounds.size.width * hp_clamp_unit(hp_color_model_get(self->model, self->mode->across)),
      bounds.size.height * (1 - hp_color_model_get(self->model, self->mode->up)), RING_RADIUS);
}

static void move_to(HpPlaneView *self, double across, double up)
{
  hp_color_model_set_pair(self->model, self->mode->across, across, self->mode->up, up);
}

static double snap(double value, int places)
{
  return places > 0 ? round(hp_clamp_unit(value) * places) / places : value;
}

static void drag_update_cb(HpPlaneView *self, double dx, double dy, GtkGestureDrag *drag)
{
  GtkWidget *widget = GTK_WIDGET(self);
  double x = 0;
  double y = 0;

  gtk_gesture_drag_get_start_point(drag, &x, &y);
  move_to(self, snap((x + dx) / gtk_widget_get_width(widget), self->mode->places_across),
          snap(1 - (y + dy) / gtk_widget_get_height(widget), self->mode->places_up));
}

static void drag_begin_cb(HpPlaneView *self, double x, double y, GtkGestureDrag *drag)
{
  gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_grab_focus(GTK_WIDGET(self));
  drag_update_cb(self, 0, 0, drag);
}

static gboolean key_pressed_cb(HpPlaneView *self, guint keyval, guint keycode,
                               GdkModifierType state)
{
  int across = 0;
  int up = 0;

  if (!hp_key_get_step(keyval, state, &across, &up))
    return GDK_EVENT_PROPAGATE;
  move_to(self,
          hp_color_model_get(self->model, self->mode->across) + across / self->mode->steps_across,
          hp_color_model_get(self->model, self->mode->up) + up / 100.0);
  return GDK_EVENT_STOP;
}

static void hp_plane_view_finalize(GObject *object)
{
  HpPlaneView *self = HP_PLANE_VIEW(object);

  hp_layer_free(self->plane);
  g_clear_object(&self->model);
  G_OBJECT_CLASS(hp_plane_view_parent_class)->finalize(object);
}

static void hp_plane_view_class_init(HpPlaneViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_plane_view_finalize;
  widget_class->snapshot = hp_plane_view_snapshot;
  gtk_widget_class_set_css_name(widget_class, "plane");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void hp_plane_view_init(HpPlaneView *self)
{
  GtkEventController *drag =
      hp_widget_listen(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(gtk_gesture_drag_new()), "drag-begin",
                       G_CALLBACK(drag_begin_cb));

  self->plane = hp_layer_new(GTK_WIDGET(self), draw_plane, NULL);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(drag_update_cb), self);
  hp_widget_listen(GTK_WIDGET(self), gtk_event_controller_key_new(), "key-pressed",
                   G_CALLBACK(key_pressed_cb));
  g_signal_connect(self, "notify::scale-factor", G_CALLBACK(gtk_widget_queue_draw), NULL);
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "crosshair");
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 _("The arrow keys move the colour"), -1);
  hp_plane_view_set_mode(self, HP_PLANE_SV);
}

void hp_plane_view_set_model(HpPlaneView *self, HpColorModel *model)
{
  self->model = g_object_ref(model);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(model), refresh);
}

void hp_plane_view_set_mode(HpPlaneView *self, HpPlaneMode mode)
{
  hp_layer_forget(self->plane);
  self->mode = &modes[mode];
  hp_widget_set_name(GTK_WIDGET(self), _(self->mode->label));
  if (self->model)
    refresh(GTK_WIDGET(self));
}
