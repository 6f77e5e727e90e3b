#include "hp-outline-view.h"

#include "hp-edits.h"
#include "hp-keys.h"
#include "hp-levels-plot.h"
#include "hp-number.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

#include <math.h>

#define HANDLE_RADIUS 5.0
#define CROWDED_RADIUS 2.5
#define RING_WIDTH 2.0
#define REACH 14
#define DRAG_THRESHOLD 3
#define LEVEL_STEP 0.01

typedef struct {
  double x, y;
} Spot;

struct _HpOutlineView {
  HpChartArea parent_instance;

  HpDraft *draft;
  const HpSweep *sweep;
  char ids[HP_IDS_SIZE]; /* that the frame was drawn for */
  HpBox area;
  HpBox curves;

  /* Where the held handle was when the button went down. */
  double start_hue;
  double start_level;
  gboolean held;
  gboolean was_selected;
  gboolean moved;
};

G_DEFINE_FINAL_TYPE(HpOutlineView, hp_outline_view, HP_TYPE_CHART_AREA)

/* NULL while the draft is closed. */
static const HpOutline *get_outline(HpOutlineView *self)
{
  const HpWheel *wheel = hp_draft_get_wheel(self->draft);

  return wheel ? wheel->outline : NULL;
}

static const HpPoint *get_selected(HpOutlineView *self)
{
  return &get_outline(self)->points[hp_draft_get_point(self->draft)];
}

static Spot locate(HpOutlineView *self, const HpPoint *point, int emitter)
{
  return (Spot){self->curves.x + self->curves.width * point->hue / 360,
                self->curves.y + self->curves.height * (1 - point->levels.level[emitter])};
}

static double get_min_height(HpChartArea *area, const HpCanvas *canvas, double width)
{
  return hp_levels_plot_get_min_height(canvas, HP_OUTLINE_VIEW(area)->ids, TRUE);
}

static void draw_frame(HpChartArea *area, const HpCanvas *canvas, HpBox box)
{
  HpOutlineView *self = HP_OUTLINE_VIEW(area);

  self->area = hp_levels_plot_get_area(canvas, box, TRUE);
  self->curves = hp_levels_plot_get_curves_area(canvas, self->area);
  hp_levels_plot_draw_frame(canvas, self->area, self->ids, hp_hue_units, TRUE);
}

static void fill_disc(cairo_t *cr, Spot spot, double radius)
{
  cairo_arc(cr, spot.x, spot.y, radius, 0, 2 * G_PI);
  cairo_fill(cr);
}

/* Handles that coincide lie in rings around each other. `skipped` is left out, or is -1. */
static void draw_handles(HpOutlineView *self, const HpCanvas *canvas, const HpPoint *point,
                         double radius, int skipped)
{
  for (int i = 0; self->ids[i]; i++) {
    HpPen pen = hp_levels_plot_get_pen(self->ids, i);
    int n_on_top = 0;

    if (i == skipped)
      continue;
    for (int j = 0; self->ids[j]; j++)
      n_on_top += (j > i || j == skipped) &&
                  fabs(locate(self, point, j).y - locate(self, point, i).y) < RING_WIDTH;
    hp_canvas_use_pen(canvas, &pen);
    fill_disc(canvas->cr, locate(self, point, i), radius + MIN(n_on_top, 3) * RING_WIDTH);
  }
}

static void draw_selection(HpOutlineView *self, const HpCanvas *canvas)
{
  int emitter = hp_draft_get_emitter(self->draft);
  HpPen pen = hp_levels_plot_get_pen(self->ids, emitter);
  Spot spot = locate(self, get_selected(self), emitter);

  hp_canvas_use_ink(canvas, 0.5);
  cairo_rectangle(canvas->cr, round(spot.x), self->area.y, 1, self->area.height);
  cairo_fill(canvas->cr);
  draw_handles(self, canvas, get_selected(self), HANDLE_RADIUS + RING_WIDTH, emitter);
  hp_canvas_use_pen(canvas, &pen);
  fill_disc(canvas->cr, spot, HANDLE_RADIUS + RING_WIDTH);
  cairo_set_source_rgb(canvas->cr, !canvas->dark, !canvas->dark, !canvas->dark);
  fill_disc(canvas->cr, spot, HANDLE_RADIUS - RING_WIDTH);
}

static void draw_data(HpChartArea *area, const HpCanvas *canvas, HpBox box)
{
  HpOutlineView *self = HP_OUTLINE_VIEW(area);
  const HpOutline *outline = get_outline(self);
  HpLevels samples[HP_LEVEL_SAMPLES];

  if (!outline)
    return;
  if (self->sweep) {
    HpRing ring = hp_sweep_get_ring(self->sweep, 1, 1);

    hp_levels_plot_sample(&ring, samples);
    hp_levels_plot_draw_strips(canvas, self->area, ring.sweep->light, samples);
  }
  for (int i = 0; i < HP_LEVEL_SAMPLES; i++)
    samples[i] = hp_outline_get_levels(outline, i);
  hp_levels_plot_draw_curves(canvas, self->area, self->ids, samples);

  gboolean crowded = self->curves.width / outline->n_points < 4 * HANDLE_RADIUS;
  for (int i = 0; i < outline->n_points; i++)
    draw_handles(self, canvas, &outline->points[i], crowded ? CROWDED_RADIUS : HANDLE_RADIUS, -1);
  draw_selection(self, canvas);
}

static double measure_reach(HpOutlineView *self, int point, int emitter, Spot spot)
{
  Spot handle = locate(self, &get_outline(self)->points[point], emitter);

  return hypot(handle.x - spot.x, handle.y - spot.y);
}

/* Of handles that coincide, that of `emitter` as it comes in wins, and then those after it. */
static gboolean find_handle(HpOutlineView *self, Spot spot, int *point, int *emitter)
{
  int n_emitters = (int)strlen(self->ids);
  int first = *emitter;
  double nearest = REACH + 1;

  for (int turn = 0; turn < n_emitters; turn++) {
    for (int i = 0; i < get_outline(self)->n_points; i++) {
      double distance = measure_reach(self, i, (first + turn) % n_emitters, spot);

      if (distance < nearest - 1) {
        nearest = distance;
        *point = i;
        *emitter = (first + turn) % n_emitters;
      }
    }
  }
  return nearest <= REACH;
}

static void drag_begin_cb(HpOutlineView *self, double x, double y)
{
  int point = 0;
  int emitter = hp_draft_get_emitter(self->draft);

  /* What is being typed belongs to the point that is selected now. */
  hp_edits_commit(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
  gtk_widget_grab_focus(GTK_WIDGET(self));
  self->moved = FALSE;
  self->held = get_outline(self) && find_handle(self, (Spot){x, y}, &point, &emitter);
  if (!self->held)
    return;
  self->was_selected =
      point == hp_draft_get_point(self->draft) && emitter == hp_draft_get_emitter(self->draft);
  hp_draft_select(self->draft, point, emitter);
  self->start_hue = get_selected(self)->hue;
  self->start_level = get_selected(self)->levels.level[emitter];
}

/* A direction in which the pointer has hardly moved keeps its number exactly. */
static void drag_update_cb(HpOutlineView *self, double dx, double dy, GtkGesture *drag)
{
  double hue = round(self->start_hue + 360 * dx / self->curves.width);
  double level = hp_number_round(self->start_level - dy / self->curves.height, 3);

  if (!self->held || !get_outline(self) || (!self->moved && hypot(dx, dy) < DRAG_THRESHOLD))
    return;
  self->moved = TRUE;
  gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
  hp_draft_drag(self->draft, fabs(dx) < DRAG_THRESHOLD ? self->start_hue : hue,
                fabs(dy) < DRAG_THRESHOLD ? self->start_level : level);
}

/* A click on the selected handle goes on to the next one beneath it. */
static void drag_end_cb(HpOutlineView *self)
{
  int point = 0;
  int emitter = hp_draft_get_emitter(self->draft) + 1;

  if (self->held && get_outline(self) && self->was_selected && !self->moved &&
      find_handle(self, locate(self, get_selected(self), emitter - 1), &point, &emitter))
    hp_draft_select(self->draft, point, emitter);
  self->held = FALSE;
}

static void pressed_cb(HpOutlineView *self, int n_presses, double x, double y)
{
  g_autoptr(GError) error = NULL;
  double across = (x - self->curves.x) / self->curves.width;
  int point = 0;
  int emitter = 0;

  if (n_presses != 2 || !get_outline(self) || across < 0 || across > 1 ||
      find_handle(self, (Spot){x, y}, &point, &emitter))
    return;
  if (!hp_draft_add_point_at(self->draft, round(360 * across), &error))
    hp_widget_toast(GTK_WIDGET(self), "%s", error->message);
}

static void motion_cb(HpOutlineView *self, double x, double y)
{
  int point = 0;
  int emitter = 0;
  gboolean on_handle =
      self->held || (get_outline(self) && find_handle(self, (Spot){x, y}, &point, &emitter));

  if (on_handle != (gtk_widget_get_cursor(GTK_WIDGET(self)) != NULL))
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), on_handle ? "move" : NULL);
}

static gboolean key_pressed_cb(HpOutlineView *self, guint keyval, guint keycode,
                               GdkModifierType state)
{
  int point = hp_draft_get_point(self->draft);
  int emitter = hp_draft_get_emitter(self->draft);
  int across = 0;
  int up = 0;

  if (!get_outline(self) || !hp_key_get_step(keyval, state & ~GDK_CONTROL_MASK, &across, &up))
    return GDK_EVENT_PROPAGATE;
  if (state & GDK_CONTROL_MASK)
    hp_draft_select(self->draft, point + across, emitter - up);
  else
    hp_draft_drag(self->draft, get_selected(self)->hue + across,
                  get_selected(self)->levels.level[emitter] + up * LEVEL_STEP);
  return GDK_EVENT_STOP;
}

static void hp_outline_view_finalize(GObject *object)
{
  HpOutlineView *self = HP_OUTLINE_VIEW(object);

  g_clear_pointer(&self->sweep, hp_sweep_unref);
  g_clear_object(&self->draft);
  G_OBJECT_CLASS(hp_outline_view_parent_class)->finalize(object);
}

static void hp_outline_view_class_init(HpOutlineViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_outline_view_finalize;
  HP_CHART_AREA_CLASS(klass)->get_min_height = get_min_height;
  HP_CHART_AREA_CLASS(klass)->draw_frame = draw_frame;
  HP_CHART_AREA_CLASS(klass)->draw_data = draw_data;
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Insert, 0, "editor.add-point", NULL);
  /* Many small keyboards have no Insert. */
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Return, 0, "editor.add-point", NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Delete, 0, "editor.remove-point", NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_BackSpace, 0, "editor.remove-point",
                                      NULL);
}

static void hp_outline_view_init(HpOutlineView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  GtkEventController *drag = hp_widget_listen(widget, GTK_EVENT_CONTROLLER(gtk_gesture_drag_new()),
                                              "drag-begin", G_CALLBACK(drag_begin_cb));

  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(drag_update_cb), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(drag_end_cb), self);
  hp_widget_listen(widget, GTK_EVENT_CONTROLLER(gtk_gesture_click_new()), "pressed",
                   G_CALLBACK(pressed_cb));
  hp_widget_listen(widget, gtk_event_controller_motion_new(), "motion", G_CALLBACK(motion_cb));
  hp_widget_listen(widget, gtk_event_controller_key_new(), "key-pressed",
                   G_CALLBACK(key_pressed_cb));
}

void hp_outline_view_set_draft(HpOutlineView *self, HpDraft *draft)
{
  g_set_object(&self->draft, draft);
}

void hp_outline_view_show(HpOutlineView *self, const HpSweep *sweep)
{
  const HpOutline *outline = get_outline(self);

  g_clear_pointer(&self->sweep, hp_sweep_unref);
  self->sweep = sweep ? hp_sweep_ref(sweep) : NULL;
  hp_chart_area_forget_data(HP_CHART_AREA(self));
  if (!outline || g_str_equal(self->ids, outline->ids))
    return;
  g_strlcpy(self->ids, outline->ids, sizeof self->ids);
  hp_chart_area_forget_frame(HP_CHART_AREA(self));
  gtk_widget_queue_resize(GTK_WIDGET(self));
}
