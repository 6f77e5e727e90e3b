#include "hp-chart-view.h"

#include "hp-keys.h"
#include "hp-paint.h"
#include "hp-signal.h"
#include "hp-widget-util.h"

#include <math.h>

#define MIN_WIDTH 240
#define DRAG_THRESHOLD 4
#define BUBBLE_PADDING 6

/* Screen readers are told once the colour has come to rest. */
#define DESCRIBE_DELAY_MS 250

struct _HpChartView {
  GtkWidget parent_instance;

  HpColorModel *model;
  HpChart chart;
  gboolean click_sets_hue;

  /* What is kept between frames. Each is NULL when it has to be made again. */
  PangoLayout *layout;
  cairo_surface_t *frame;
  GskRenderNode *picture; /* the frame with the data on it */
  HpBox area;

  gboolean dragging;
  gboolean hovering;
  double hover_x;
  guint describe_source;
};

G_DEFINE_FINAL_TYPE(HpChartView, hp_chart_view, GTK_TYPE_WIDGET)

static guint activate_signal;

static void forget_picture(HpChartView *self)
{
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void forget_frame(HpChartView *self)
{
  g_clear_pointer(&self->frame, cairo_surface_destroy);
  forget_picture(self);
}

static HpCanvas get_canvas(HpChartView *self, cairo_t *cr)
{
  if (!self->layout)
    self->layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
  return hp_paint_get_canvas(GTK_WIDGET(self), self->layout, cr);
}

static HpBox get_box(HpChartView *self)
{
  return (HpBox){0, 0, gtk_widget_get_width(GTK_WIDGET(self)),
                 gtk_widget_get_height(GTK_WIDGET(self))};
}

static void draw_frame(HpChartView *self)
{
  self->frame = hp_paint_create_layer(GTK_WIDGET(self));

  g_autoptr(cairo_t) cr = cairo_create(self->frame);
  HpCanvas canvas = get_canvas(self, cr);
  self->chart.kind->draw_frame(&self->chart, &canvas, get_box(self));
  self->area = self->chart.kind->get_area(&self->chart, &canvas, get_box(self));
}

static void draw_picture(HpChartView *self)
{
  g_autoptr(cairo_surface_t) layer = hp_paint_create_layer(GTK_WIDGET(self));
  g_autoptr(cairo_t) cr = cairo_create(layer);
  HpCanvas canvas = get_canvas(self, cr);

  cairo_set_source_surface(cr, self->frame, 0, 0);
  cairo_paint(cr);
  self->chart.kind->draw_data(&self->chart, &canvas, get_box(self));
  self->picture = hp_paint_layer_to_node(GTK_WIDGET(self), layer);
}

static double get_hue_at(HpChartView *self, double x)
{
  return hp_clamp_unit((x - self->area.x) / MAX(self->area.width - 1, 1));
}

/* A line with a halo of the opposite shade shows over curves and strips alike. */
static void paint_cursor(HpChartView *self, GtkSnapshot *snapshot, double hue, float strength)
{
  float shade = adw_style_manager_get_dark(adw_style_manager_get_default()) ? 1 : 0;
  float x = (float)(self->area.x + round(hue * (self->area.width - 1)));
  float y = (float)self->area.y - 4;
  float height = (float)self->area.height + 7;

  gtk_snapshot_append_color(snapshot, &(GdkRGBA){1 - shade, 1 - shade, 1 - shade, 0.6f * strength},
                            &GRAPHENE_RECT_INIT(x - 1, y, 3, height));
  gtk_snapshot_append_color(snapshot, &(GdkRGBA){shade, shade, shade, strength},
                            &GRAPHENE_RECT_INIT(x, y, 1, height));
  if (strength == 1)
    gtk_snapshot_append_color(snapshot, &(GdkRGBA){shade, shade, shade, 1},
                              &GRAPHENE_RECT_INIT(x - 2, y - 1, 5, 3));
}

static void paint_readout(HpChartView *self, GtkSnapshot *snapshot, double hue)
{
  g_autoptr(GString) text = g_string_new(NULL);
  int width = 0;
  int height = 0;

  hp_hue_unit_append(self->chart.comparison.unit, hue, text);
  self->chart.kind->read_out(&self->chart, hue, g_string_append_c(text, '\n'));

  g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text->str);
  pango_layout_get_pixel_size(layout, &width, &height);
  width += 2 * BUBBLE_PADDING;

  double x = round(self->area.x + hue * self->area.width);
  x = x + 8 + width <= get_box(self).width ? x + 8 : MAX(x - 8 - width, 0);
  graphene_rect_t bubble =
      GRAPHENE_RECT_INIT((float)x, (float)self->area.y, width, height + BUBBLE_PADDING);
  GskRoundedRect outline;

  gtk_snapshot_push_rounded_clip(snapshot, gsk_rounded_rect_init_from_rect(&outline, &bubble, 6));
  gtk_snapshot_append_color(snapshot, &(GdkRGBA){0.08f, 0.08f, 0.08f, 0.88f}, &bubble);
  gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(bubble.origin.x + BUBBLE_PADDING,
                                                        bubble.origin.y + BUBBLE_PADDING / 2.0f));
  gtk_snapshot_append_layout(snapshot, layout, &(GdkRGBA){1, 1, 1, 1});
  gtk_snapshot_pop(snapshot);
}

static void hp_chart_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  HpChartView *self = HP_CHART_VIEW(widget);
  double hue = hp_color_model_get(self->model, HP_COORD_HUE);

  if (self->chart.comparison.n_wheels == 0)
    return;
  if (!self->frame)
    draw_frame(self);
  if (!self->picture)
    draw_picture(self);
  gtk_snapshot_append_node(snapshot, self->picture);
  paint_cursor(self, snapshot, hue, 1);

  if (self->dragging || (!self->hovering && gtk_widget_has_visible_focus(widget))) {
    paint_readout(self, snapshot, hue);
  } else if (self->hovering) {
    paint_cursor(self, snapshot, get_hue_at(self, self->hover_x), 0.35f);
    paint_readout(self, snapshot, get_hue_at(self, self->hover_x));
  }
}

static GtkSizeRequestMode hp_chart_view_get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void hp_chart_view_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                  int *minimum, int *natural, int *minimum_baseline,
                                  int *natural_baseline)
{
  HpChartView *self = HP_CHART_VIEW(widget);
  HpCanvas canvas = get_canvas(self, NULL);
  double width = for_size < 0 ? G_MAXINT : for_size;

  *minimum = *natural =
      orientation == GTK_ORIENTATION_HORIZONTAL
          ? MIN_WIDTH
          : (int)ceil(self->chart.kind->get_min_height(&self->chart, &canvas, width));
}

static void hp_chart_view_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  HpChartView *self = HP_CHART_VIEW(widget);
  int scale = gtk_widget_get_scale_factor(widget);

  if (self->frame && (cairo_image_surface_get_width(self->frame) != width * scale ||
                      cairo_image_surface_get_height(self->frame) != height * scale))
    forget_frame(self);
}

static void hp_chart_view_system_setting_changed(GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS(hp_chart_view_parent_class)->system_setting_changed(widget, setting);
  forget_frame(HP_CHART_VIEW(widget));
  gtk_widget_queue_resize(widget);
}

static void hp_chart_view_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS(hp_chart_view_parent_class)->css_changed(widget, change);
  forget_frame(HP_CHART_VIEW(widget));
}

static void hp_chart_view_unmap(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(hp_chart_view_parent_class)->unmap(widget);
  forget_frame(HP_CHART_VIEW(widget));
}

static void drag_update_cb(HpChartView *self, double dx, double dy, GtkGestureDrag *drag)
{
  double x = 0;

  if (!self->dragging && !self->click_sets_hue && fabs(dx) < DRAG_THRESHOLD)
    return;
  if (fabs(dx) >= DRAG_THRESHOLD)
    gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_gesture_drag_get_start_point(drag, &x, NULL);
  self->dragging = TRUE;
  hp_color_model_set(self->model, HP_COORD_HUE, get_hue_at(self, x + dx));
}

static void drag_begin_cb(HpChartView *self, double x, double y, GtkGestureDrag *drag)
{
  gtk_widget_grab_focus(GTK_WIDGET(self));
  /* The legend is no part of the hue axis. */
  if (x > self->area.x + self->area.width + 3 * DRAG_THRESHOLD && self->click_sets_hue)
    gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_DENIED);
  else
    drag_update_cb(self, 0, 0, drag);
}

static void drag_end_cb(HpChartView *self, double dx, double dy)
{
  gboolean clicked = !self->dragging && !self->click_sets_hue && fabs(dy) < DRAG_THRESHOLD;

  self->dragging = FALSE;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  if (clicked)
    g_signal_emit(self, activate_signal, 0);
}

static void motion_cb(HpChartView *self, double x, double y)
{
  self->hovering = x >= self->area.x && x <= self->area.x + self->area.width;
  self->hover_x = x;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void leave_cb(HpChartView *self)
{
  motion_cb(self, -1, -1);
}

static gboolean key_pressed_cb(HpChartView *self, guint keyval, guint keycode,
                               GdkModifierType state)
{
  double degrees = round(hp_color_model_get(self->model, HP_COORD_HUE) * 360);
  int across = 0;
  int up = 0;

  if (keyval == GDK_KEY_Home || keyval == GDK_KEY_End)
    degrees = keyval == GDK_KEY_End ? 360 : 0;
  else if (hp_key_get_step(keyval, state, &across, &up) && across != 0)
    degrees += across;
  else
    return GDK_EVENT_PROPAGATE;
  hp_color_model_set(self->model, HP_COORD_HUE, degrees / 360);
  return GDK_EVENT_STOP;
}

static gboolean describe_cb(gpointer data)
{
  HpChartView *self = data;
  g_autoptr(GString) text = g_string_new(NULL);

  self->describe_source = 0;
  self->chart.kind->describe(&self->chart, text);
  gtk_accessible_update_property(data, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text->str, -1);
  return G_SOURCE_REMOVE;
}

static void hp_chart_view_finalize(GObject *object)
{
  HpChartView *self = HP_CHART_VIEW(object);

  g_clear_handle_id(&self->describe_source, g_source_remove);
  g_clear_pointer(&self->picture, gsk_render_node_unref);
  g_clear_pointer(&self->frame, cairo_surface_destroy);
  g_clear_object(&self->layout);
  g_clear_object(&self->model);
  G_OBJECT_CLASS(hp_chart_view_parent_class)->finalize(object);
}

static void hp_chart_view_class_init(HpChartViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_chart_view_finalize;
  widget_class->snapshot = hp_chart_view_snapshot;
  widget_class->get_request_mode = hp_chart_view_get_request_mode;
  widget_class->measure = hp_chart_view_measure;
  widget_class->size_allocate = hp_chart_view_size_allocate;
  widget_class->system_setting_changed = hp_chart_view_system_setting_changed;
  widget_class->css_changed = hp_chart_view_css_changed;
  widget_class->unmap = hp_chart_view_unmap;

  activate_signal =
      g_signal_new("activate", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST | G_SIGNAL_ACTION, 0,
                   NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_activate_signal(widget_class, activate_signal);
  gtk_widget_class_set_css_name(widget_class, "chart");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void hp_chart_view_init(HpChartView *self)
{
  GtkEventController *drag =
      hp_widget_listen(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(gtk_gesture_drag_new()), "drag-begin",
                       G_CALLBACK(drag_begin_cb));
  GtkEventController *motion = hp_widget_listen(GTK_WIDGET(self), gtk_event_controller_motion_new(),
                                                "motion", G_CALLBACK(motion_cb));

  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(drag_update_cb), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(drag_end_cb), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(leave_cb), self);
  hp_widget_listen(GTK_WIDGET(self), gtk_event_controller_key_new(), "key-pressed",
                   G_CALLBACK(key_pressed_cb));
  g_signal_connect(self, "notify::scale-factor", G_CALLBACK(forget_frame), NULL);
  hp_connect(adw_style_manager_get_default(), "notify", forget_frame, self);
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
  gtk_widget_set_direction(GTK_WIDGET(self), GTK_TEXT_DIR_LTR);
}

void hp_chart_view_set_up(HpChartView *self, const HpChartKind *kind, HpColorModel *model)
{
  self->chart.kind = kind;
  self->model = g_object_ref(model);
}

void hp_chart_view_set_click_sets_hue(HpChartView *self, gboolean click_sets_hue)
{
  self->click_sets_hue = click_sets_hue;
}

static gboolean have_same_frame(const HpComparison *a, const HpComparison *b)
{
  return a->n_wheels == b->n_wheels && a->measure == b->measure && a->unit == b->unit &&
         memcmp(a->wheels, b->wheels, a->n_wheels * sizeof *a->wheels) == 0;
}

static gboolean have_same_data(const HpComparison *a, const HpComparison *b)
{
  return a->hsv.s == b->hsv.s && a->hsv.v == b->hsv.v &&
         hp_rgb_pack(a->amber) == hp_rgb_pack(b->amber);
}

void hp_chart_view_show(HpChartView *self, const HpComparison *comparison, gboolean detailed)
{
  HpChart *chart = &self->chart;
  gboolean same_frame =
      have_same_frame(&chart->comparison, comparison) && chart->detailed == detailed;
  double top = chart->top;

  gtk_widget_queue_draw(GTK_WIDGET(self));
  if (same_frame && have_same_data(&chart->comparison, comparison))
    return;

  chart->comparison = *comparison;
  chart->detailed = detailed;
  chart->kind->update(chart);
  forget_picture(self);
  if (!same_frame || chart->top != top)
    forget_frame(self);
  if (!same_frame)
    gtk_widget_queue_resize(GTK_WIDGET(self));

  g_clear_handle_id(&self->describe_source, g_source_remove);
  self->describe_source = g_timeout_add(DESCRIBE_DELAY_MS, describe_cb, self);
}
