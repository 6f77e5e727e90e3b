#include "hp-chart-view.h"

#include "hp-keys.h"
#include "hp-widget-util.h"

#include <math.h>

#define DRAG_THRESHOLD 4
#define BUBBLE_PADDING 6

/* Screen readers are told once the colour has come to rest. */
#define DESCRIBE_DELAY_MS 250

struct _HpChartView {
  HpChartArea parent_instance;

  HpColorModel *model;
  HpChart chart;
  gboolean click_sets_hue;
  HpBox area;

  gboolean dragging;
  gboolean hovering;
  double hover_x;
  guint describe_source;
};

G_DEFINE_FINAL_TYPE(HpChartView, hp_chart_view, HP_TYPE_CHART_AREA)

static guint activate_signal;

static double get_min_height(HpChartArea *area, const HpCanvas *canvas, double width)
{
  const HpChart *chart = &HP_CHART_VIEW(area)->chart;

  return chart->comparison.sweeps ? chart->kind->get_min_height(chart, canvas, width) : 0;
}

static void draw_frame(HpChartArea *area, const HpCanvas *canvas, HpBox box)
{
  HpChartView *self = HP_CHART_VIEW(area);

  self->chart.kind->draw_frame(&self->chart, canvas, box);
  self->area = self->chart.kind->get_area(&self->chart, canvas, box);
}

static void draw_data(HpChartArea *area, const HpCanvas *canvas, HpBox box)
{
  const HpChart *chart = &HP_CHART_VIEW(area)->chart;

  chart->kind->draw_data(chart, canvas, box);
}

static void draw_figures(HpChartArea *area, const HpCanvas *canvas, HpBox box)
{
  hp_chart_draw_figures(&HP_CHART_VIEW(area)->chart, canvas, box);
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
  x = x + 8 + width <= gtk_widget_get_width(GTK_WIDGET(self)) ? x + 8 : MAX(x - 8 - width, 0);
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

  if (!self->chart.comparison.sweeps)
    return;
  GTK_WIDGET_CLASS(hp_chart_view_parent_class)->snapshot(widget, snapshot);
  paint_cursor(self, snapshot, hue, 1);

  if (self->dragging || (!self->hovering && gtk_widget_has_visible_focus(widget))) {
    paint_readout(self, snapshot, hue);
  } else if (self->hovering) {
    paint_cursor(self, snapshot, get_hue_at(self, self->hover_x), 0.35f);
    paint_readout(self, snapshot, get_hue_at(self, self->hover_x));
  }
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

/* An evened sweep is large, and the page shows it anew before it comes back into view. */
static void hp_chart_view_unmap(GtkWidget *widget)
{
  HpChartView *self = HP_CHART_VIEW(widget);

  GTK_WIDGET_CLASS(hp_chart_view_parent_class)->unmap(widget);
  g_clear_handle_id(&self->describe_source, g_source_remove);
  hp_chart_clear(&self->chart);
}

static void hp_chart_view_finalize(GObject *object)
{
  HpChartView *self = HP_CHART_VIEW(object);

  g_clear_handle_id(&self->describe_source, g_source_remove);
  hp_chart_clear(&self->chart);
  g_clear_object(&self->model);
  G_OBJECT_CLASS(hp_chart_view_parent_class)->finalize(object);
}

static void hp_chart_view_class_init(HpChartViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_chart_view_finalize;
  widget_class->snapshot = hp_chart_view_snapshot;
  widget_class->unmap = hp_chart_view_unmap;
  HP_CHART_AREA_CLASS(klass)->get_min_height = get_min_height;
  HP_CHART_AREA_CLASS(klass)->draw_frame = draw_frame;
  HP_CHART_AREA_CLASS(klass)->draw_data = draw_data;
  HP_CHART_AREA_CLASS(klass)->draw_figures = draw_figures;

  activate_signal =
      g_signal_new("activate", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST | G_SIGNAL_ACTION, 0,
                   NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_activate_signal(widget_class, activate_signal);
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

void hp_chart_view_show(HpChartView *self, const HpComparison *comparison, gboolean detailed)
{
  HpChart *chart = &self->chart;
  g_auto(HpComparison) before = chart->comparison;
  gboolean same_frame = hp_comparison_has_same_sweeps(&before, comparison) &&
                        before.measure == comparison->measure && before.unit == comparison->unit &&
                        chart->detailed == detailed;
  double top = chart->top;

  hp_chart_area_wait(HP_CHART_AREA(self));
  chart->comparison = hp_comparison_copy(comparison);
  chart->detailed = detailed;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  if (same_frame && before.hsv.s == comparison->hsv.s && before.hsv.v == comparison->hsv.v)
    return;

  chart->kind->update(chart);
  if (!same_frame || chart->top != top)
    hp_chart_area_forget_frame(HP_CHART_AREA(self));
  else
    hp_chart_area_begin_data(HP_CHART_AREA(self));
  if (!same_frame)
    gtk_widget_queue_resize(GTK_WIDGET(self));

  g_clear_handle_id(&self->describe_source, g_source_remove);
  self->describe_source = g_timeout_add(DESCRIBE_DELAY_MS, describe_cb, self);
}

const HpChart *hp_chart_view_get_chart(HpChartView *self)
{
  return &self->chart;
}
