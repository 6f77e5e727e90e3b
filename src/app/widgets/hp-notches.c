#include "hp-notches.h"

#include "hp-number-entry.h"
#include "hp-number.h"
#include "hp-widget-util.h"

#include <math.h>

#define KEY "hp-notches"
#define PIXELS_A_NOTCH 10 /* of a touchpad, as in GTK's own discrete scrolling */
#define PAGE_REST_US (600 * G_TIME_SPAN_MILLISECOND)
#define NOISE_DECIMALS 9

static gint64 page_scrolled_at;

int hp_notches_count(double *rest, double dx, double dy, GdkScrollUnit unit, GdkModifierType state)
{
  gboolean shift = (state & GDK_SHIFT_MASK) != 0;
  /* Some systems turn the wheel sideways while Shift is held, so that up arrives as left. */
  double sideways = shift ? -dx : dx;
  double notches = fabs(dx) > fabs(dy) ? sideways : -dy;

  if (unit == GDK_SCROLL_UNIT_SURFACE)
    notches /= PIXELS_A_NOTCH;
  if (notches * *rest < 0)
    *rest = 0;

  int whole = (int)hp_number_round(*rest + notches, NOISE_DECIMALS);
  *rest += notches - whole;
  return shift ? 10 * whole : whole;
}

static void note_page_scroll(void)
{
  page_scrolled_at = g_get_monotonic_time();
}

static gboolean is_on_scrolling_page(GtkWidget *control)
{
  for (GtkWidget *widget = control; !GTK_IS_NATIVE(widget);
       widget = gtk_widget_get_parent(widget)) {
    if (!GTK_IS_SCROLLED_WINDOW(widget))
      continue;

    GtkAdjustment *page = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(widget));
    if (gtk_adjustment_get_upper(page) > gtk_adjustment_get_page_size(page))
      return TRUE;
  }
  return FALSE;
}

static gboolean is_for_page(GtkWidget *control)
{
  gboolean focused = gtk_widget_is_focus(control) || hp_widget_contains_focus(control);

  return is_on_scrolling_page(control) &&
         (!focused || g_get_monotonic_time() - page_scrolled_at < PAGE_REST_US);
}

/* It is not rounded as a drag is, so that a notch back gives the value that it had. */
static void step_range(GtkRange *range, int steps)
{
  double step = gtk_adjustment_get_step_increment(gtk_range_get_adjustment(range));
  double value = hp_number_round(gtk_range_get_value(range) + steps * step, NOISE_DECIMALS);
  int digits = gtk_range_get_round_digits(range);
  gboolean handled = FALSE;

  gtk_range_set_round_digits(range, -1);
  g_signal_emit_by_name(range, "change-value",
                        steps > 0 ? GTK_SCROLL_STEP_FORWARD : GTK_SCROLL_STEP_BACKWARD, value,
                        &handled);
  gtk_range_set_round_digits(range, digits);
}

static gboolean scroll_cb(GtkWidget *control, double dx, double dy, GtkEventController *controller)
{
  if (is_for_page(control)) {
    /* The page may have come to its end while the wheel still turns. */
    note_page_scroll();
    return GDK_EVENT_PROPAGATE;
  }

  int steps = hp_notches_count(
      g_object_get_data(G_OBJECT(control), KEY), dx, dy,
      gtk_event_controller_scroll_get_unit(GTK_EVENT_CONTROLLER_SCROLL(controller)),
      gtk_event_controller_get_current_event_state(controller));
  if (steps != 0 && GTK_IS_RANGE(control))
    step_range(GTK_RANGE(control), steps);
  else if (steps != 0)
    hp_number_entry_step(HP_NUMBER_ENTRY(control), steps);
  return GDK_EVENT_STOP;
}

static void take_over_scrolling(GtkWidget *control)
{
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(control);

  for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
    g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);

    if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
      gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(controller), GTK_PHASE_NONE);
  }
  hp_widget_listen(control, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES),
                   "scroll", G_CALLBACK(scroll_cb));
}

static gboolean realize_hook(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                             gpointer unused)
{
  GtkWidget *widget = g_value_get_object(values);
  gboolean is_control = GTK_IS_SCALE(widget) || HP_IS_NUMBER_ENTRY(widget);

  if ((!is_control && !GTK_IS_SCROLLED_WINDOW(widget)) || g_object_get_data(G_OBJECT(widget), KEY))
    return TRUE;
  g_object_set_data_full(G_OBJECT(widget), KEY, g_new0(double, 1), g_free);
  if (is_control)
    take_over_scrolling(widget);
  else
    g_signal_connect(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(widget)),
                     "value-changed", note_page_scroll, NULL);
  return TRUE;
}

/* A controller on each window would not do, as a popover keeps its events to itself. */
void hp_notches_install(void)
{
  g_autoptr(GTypeClass) widget_class = g_type_class_ref(GTK_TYPE_WIDGET);

  g_signal_add_emission_hook(g_signal_lookup("realize", G_TYPE_FROM_CLASS(widget_class)), 0,
                             realize_hook, NULL, NULL);
}
