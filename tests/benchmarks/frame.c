/* The cost of a whole frame while a slider moves: the change itself, layout, drawing, and the X
 * server taking the pixels. The baseline repaints an empty window of the same size. */
#include "hp-compare-page.h"
#include "hp-listing.h"
#include "hp-main-colors-card.h"
#include "hp-outline-view.h"
#include "hp-patch.h"
#include "hp-test-window.h"
#include "hp-test.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>

#define ROUNDS 7
#define FRAMES 21 /* in a round */
#define MOST_EMPTY_FRAMES 5.0

typedef void (*StepFunc)(gpointer target, int frame);

typedef struct {
  StepFunc step;
  gpointer target;
  int first_frame;
  int frame;
  gint64 began;
  double costs[FRAMES];
} Run;

static gboolean tick_cb(GtkWidget *window, GdkFrameClock *clock, gpointer data)
{
  Run *run = data;

  run->began = g_get_monotonic_time();
  run->step(run->target, run->first_frame + run->frame);
  return G_SOURCE_CONTINUE;
}

static void after_paint_cb(Run *run)
{
  gdk_display_sync(gdk_display_get_default());
  if (run->began && run->frame < FRAMES)
    run->costs[run->frame++] = (double)(g_get_monotonic_time() - run->began) / 1000;
  run->began = 0;
}

static int compare_costs(const void *a, const void *b)
{
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double find_median(double *values, int n_values)
{
  qsort(values, n_values, sizeof *values, compare_costs);
  return values[n_values / 2];
}

/* In milliseconds. */
static double measure_round(gpointer window, StepFunc step, gpointer target, int round)
{
  Run run = {step, target, round * FRAMES};
  GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
  gulong handler = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(after_paint_cb), &run);
  guint tick = gtk_widget_add_tick_callback(window, tick_cb, &run, NULL);

  while (run.frame < FRAMES)
    g_main_context_iteration(NULL, TRUE);
  gtk_widget_remove_tick_callback(window, tick);
  g_signal_handler_disconnect(clock, handler);
  return find_median(run.costs, FRAMES);
}

static void move_slider(gpointer range, int frame)
{
  GtkAdjustment *adjustment = gtk_range_get_adjustment(range);
  double lower = gtk_adjustment_get_lower(adjustment);

  gtk_range_set_value(range, lower + (gtk_adjustment_get_upper(adjustment) - lower) *
                                         (0.3 + 0.6 * frame / (ROUNDS * FRAMES)));
}

static void scroll(gpointer adjustment, int frame)
{
  gtk_adjustment_set_value(adjustment, 100.0 * frame);
}

static void flicker(gpointer patch, int frame)
{
  hp_patch_set_color(patch, plain(frame % 2 ? 0xffffffff : 0x000000ff));
}

static double measure_empty_window(GtkWindow *like)
{
  HpPatch *patch = hp_patch_new("large");
  GtkWindow *window = g_object_new(ADW_TYPE_WINDOW, "content", patch, NULL);
  int width = 0;
  int height = 0;

  gtk_window_get_default_size(like, &width, &height);
  gtk_window_set_default_size(window, width, height);
  gtk_window_present(window);
  hp_test_wait_for_frame(GTK_WIDGET(window));

  double cost = measure_round(window, flicker, patch, 0);
  gtk_window_destroy(window);
  return cost;
}

typedef struct {
  double milliseconds;
  double ratio; /* to the empty window */
} Cost;

/* A machine's speed drifts, so the two windows take turns. */
static Cost measure(HpWindow *window, StepFunc step, gpointer target)
{
  double costs[ROUNDS];
  double ratios[ROUNDS];

  for (int round = 0; round < ROUNDS; round++) {
    double empty = measure_empty_window(GTK_WINDOW(window));

    costs[round] = measure_round(window, step, target, round);
    ratios[round] = costs[round] / empty;
  }
  return (Cost){find_median(costs, ROUNDS), find_median(ratios, ROUNDS)};
}

static int missed;

static void report(const char *what, Cost cost, double most)
{
  printf("%-46s %5.2f ms, %4.1f× the empty window (target: at most %.1f)%s\n", what,
         cost.milliseconds, cost.ratio, most, cost.ratio <= most ? "" : " MISSED");
  missed += cost.ratio > most;
}

static Cost drag(HpWindow *window, const char *page, const char *slider)
{
  g_autofree char *what = g_strdup_printf("%s page, %s slider", page, slider);

  hp_color_model_set_color(hp_workspace_get_model(hp_window_get_workspace(window)),
                           plain(0x24ae85ff));

  Cost cost =
      measure(window, move_slider, hp_test_find(GTK_WIDGET(window), GTK_TYPE_SCALE, slider));
  report(what, cost, MOST_EMPTY_FRAMES);
  return cost;
}

/* The first point of the standard wheel is at the top left. */
static void move_point(gpointer drag, int frame)
{
  if (frame == 0)
    g_signal_emit_by_name(drag, "drag-begin", 58.0, 28.0);
  g_signal_emit_by_name(drag, "drag-update", 10 + 0.5 * frame, 10 + 2.0 * frame);
}

static gpointer find_drag_gesture(GtkWidget *widget)
{
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);

  for (guint i = 0;; i++) {
    g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);

    if (GTK_IS_GESTURE_DRAG(controller))
      return controller;
  }
}

static void drag_point(HpWindow *window, Cost saturation)
{
  HpWorkspace *workspace = hp_window_get_workspace(window);
  GtkWidget *page = hp_test_find(GTK_WIDGET(window), HP_TYPE_COMPARE_PAGE, NULL);

  g_settings_set_string(hp_workspace_get_settings(workspace), "light", "rgbwa-par");
  drag(window, "Compare, 5 emitters", "Saturation");
  gtk_widget_activate_action(page, "compare.duplicate", "s", "standard");

  GtkWidget *view = hp_test_find(page, HP_TYPE_OUTLINE_VIEW, NULL);
  hp_test_wait_for_frame(view);
  Cost cost = measure(window, move_point, find_drag_gesture(view));
  const HpWheel *wheel =
      hp_shelf_find(hp_workspace_get_shelf(workspace), HP_GEAR_WHEEL, "standard-copy.json").wheel;

  g_assert_cmpfloat(wheel->outline->points[0].hue, >, 0);
  report("Wheel editor, 5 emitters, a point", cost, saturation.ratio);
  hp_shelf_remove(hp_workspace_get_shelf(workspace), (HpGear){wheel});
  g_settings_reset(hp_workspace_get_settings(workspace), "light");
}

static void drag_in_picture(HpWindow *window, int width, int height)
{
  g_autofree char *path = g_build_filename(g_get_home_dir(), "picture.jpg", NULL);
  HpPicture *picture = hp_workspace_get_picture(hp_window_get_workspace(window));
  g_autofree char *what = g_strdup_printf("Image of %d MP", width * height / 1000000);

  hp_test_write_picture(path, width, height);
  g_settings_set_string(hp_workspace_get_settings(hp_window_get_workspace(window)), "image-view",
                        "channels");
  hp_workspace_ask_for_page(hp_window_get_workspace(window), "image");
  hp_picture_open(picture, path, NULL);
  while (hp_picture_get_open_job(picture))
    hp_test_wait_for_frame(GTK_WIDGET(window));
  /* The search for main colours would take processor time from the frames. */
  GtkWidget *card = hp_test_find(GTK_WIDGET(window), HP_TYPE_MAIN_COLORS_CARD, NULL);
  hp_test_find(card, HP_TYPE_PATCH, NULL);
  drag(window, what, "Hue Shift");
  hp_picture_reset_adjustment(picture);
  g_unlink(path);
}

/* From the choice to the frame that shows it. */
static void sort_palette(HpWindow *window)
{
  GSettings *settings = hp_workspace_get_settings(hp_window_get_workspace(window));

  for (HpOrder order = HP_ORDER_HUE; order < HP_N_ORDERS; order++) {
    gint64 began = g_get_monotonic_time();

    g_settings_set_string(settings, "palette-order", hp_orders[order].name);
    hp_test_wait_for_frame(GTK_WIDGET(window));
    printf("Sorting them by %s: %.0f ms\n", hp_orders[order].name,
           (double)(g_get_monotonic_time() - began) / 1000);
  }
}

static void scroll_palette(HpWindow *window)
{
  g_autoptr(HpPalette) palette = hp_palette_new("Large");

  for (guint32 i = 0; i < 16000; i++)
    hp_palette_append(palette, plain(i * 268435 | 0xff), "A colour’s name");

  gint64 began = g_get_monotonic_time();
  hp_workspace_ask_for_page(hp_window_get_workspace(window), "palettes");
  hp_library_add_palette(hp_workspace_get_library(hp_window_get_workspace(window)), palette, NULL);
  GtkScrollable *list = hp_test_find(GTK_WIDGET(window), GTK_TYPE_GRID_VIEW, "Colours");
  hp_test_wait_for_frame(GTK_WIDGET(window));
  printf("Opening the Palettes page on 16,000 colours: %.0f ms\n",
         (double)(g_get_monotonic_time() - began) / 1000);
  report("Palettes page, scrolling", measure(window, scroll, gtk_scrollable_get_vadjustment(list)),
         MOST_EMPTY_FRAMES);
}

int main(void)
{
  HpWindow *window = hp_test_window_open();
  GSettings *settings = hp_workspace_get_settings(hp_window_get_workspace(window));

  printf("An empty window at scale %d: %.2f ms\n", gtk_widget_get_scale_factor(GTK_WIDGET(window)),
         measure_empty_window(GTK_WINDOW(window)));
  drag(window, "Compare", "Hue");
  drag_point(window, drag(window, "Compare", "Saturation"));
  drag(window, "Compare", "Green");
  g_settings_set_string(settings, "plane", "lc");
  drag(window, "Compare", "OKLCh Hue");
  g_settings_reset(settings, "plane");
  hp_workspace_ask_for_page(hp_window_get_workspace(window), "details");
  drag(window, "Details", "Green");
  g_settings_set_string(settings, "plane", "lc");
  drag(window, "Details", "OKLCh Hue");
  g_settings_reset(settings, "plane");
  drag_in_picture(window, 4000, 3000);
  drag_in_picture(window, 12000, 10000);
  scroll_palette(window);
  sort_palette(window);
  hp_test_close(GTK_WINDOW(window));
  return missed > 0;
}
