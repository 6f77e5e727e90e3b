/* A window whose layouts skip the question of its size still follows every change of size. */
#include "hp-quick-layout.h"
#include "hp-test-window.h"
#include "hp-toolkit.h"

#include <gdk/x11/gdkx.h>

#define WIDTH 300
#define HEIGHT 200
#define MOST_FRAMES 600

typedef struct Fixture Fixture;
typedef void (*ChangeFunc)(Fixture *fixture);

struct Fixture {
  GtkWindow *window;
  GtkWidget *content;
  ChangeFunc change; /* for the next frame */
  gboolean in_layout;
  int n_computed; /* sizes, in layouts */
};

/* Like a drag, it asks for a layout in every frame. */
static gboolean tick_cb(GtkWidget *content, GdkFrameClock *clock, gpointer data)
{
  Fixture *fixture = data;

  gtk_widget_queue_allocate(content);
  if (fixture->change)
    fixture->change(fixture);
  fixture->change = NULL;
  return G_SOURCE_CONTINUE;
}

static void updated_cb(Fixture *fixture)
{
  fixture->in_layout = TRUE;
}

static void after_paint_cb(Fixture *fixture)
{
  fixture->in_layout = FALSE;
}

static void compute_size_cb(Fixture *fixture)
{
  fixture->n_computed += fixture->in_layout;
}

static GdkSurface *get_surface(Fixture *fixture)
{
  return gtk_native_get_surface(GTK_NATIVE(fixture->window));
}

static void wait_for_frames(Fixture *fixture)
{
  for (int i = 0; i < 10; i++)
    hp_test_wait_for_frame(fixture->content);
}

static void set_up(Fixture *fixture, gconstpointer unused)
{
  fixture->content = gtk_drawing_area_new();
  fixture->window = g_object_new(GTK_TYPE_WINDOW, "child", fixture->content, "decorated", FALSE,
                                 "default-width", WIDTH, "default-height", HEIGHT, NULL);
  g_signal_connect_after(fixture->window, "realize", G_CALLBACK(hp_quick_layout_install), NULL);
  gtk_window_present(fixture->window);
  gtk_widget_add_tick_callback(fixture->content, tick_cb, fixture, NULL);
  g_signal_connect_data(gtk_widget_get_frame_clock(fixture->content), "update",
                        G_CALLBACK(updated_cb), fixture, NULL, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_swapped(gtk_widget_get_frame_clock(fixture->content), "after-paint",
                           G_CALLBACK(after_paint_cb), fixture);
  g_signal_connect_swapped(get_surface(fixture), "compute-size", G_CALLBACK(compute_size_cb),
                           fixture);
  wait_for_frames(fixture);
}

static void tear_down(Fixture *fixture, gconstpointer unused)
{
  g_signal_handlers_disconnect_by_data(gtk_widget_get_frame_clock(fixture->content), fixture);
  gtk_window_destroy(fixture->window);
}

/* The window manager may still be placing the window at first. */
static void test_skips(Fixture *fixture, gconstpointer unused)
{
  for (int i = 0; i < MOST_FRAMES / 10 && fixture->n_computed > 0; i++) {
    fixture->n_computed = 0;
    wait_for_frames(fixture);
  }
  g_assert_cmpint(fixture->n_computed, ==, 0);
}

static void resize_from_outside(Fixture *fixture)
{
  XResizeWindow(gdk_x11_display_get_xdisplay(gdk_display_get_default()),
                gdk_x11_surface_get_xid(get_surface(fixture)), 2 * WIDTH, HEIGHT);
}

static void widen_default(Fixture *fixture)
{
  gtk_window_set_default_size(fixture->window, 2 * WIDTH, HEIGHT);
}

static void widen_content(Fixture *fixture)
{
  gtk_widget_set_size_request(fixture->content, 2 * WIDTH, -1);
}

static void test_follows(Fixture *fixture, gconstpointer change)
{
  fixture->change = *(const ChangeFunc *)change;
  for (int i = 0; i < MOST_FRAMES && gtk_widget_get_width(fixture->content) == WIDTH; i++)
    hp_test_wait_for_frame(fixture->content);
  g_assert_cmpint(gtk_widget_get_width(fixture->content), ==, 2 * WIDTH);
  /* Content must never be laid out beyond its window. */
  g_assert_cmpint(gdk_surface_get_width(get_surface(fixture)), ==, 2 * WIDTH);
}

int main(int argc, char **argv)
{
  static const ChangeFunc changes[] = {resize_from_outside, widen_default, widen_content};

  g_test_init(&argc, &argv, NULL);
  g_assert_true(hp_toolkit_init());
  if (gtk_get_minor_version() == 8)
    g_test_add("/quick-layout/skips", Fixture, NULL, set_up, test_skips, tear_down);
  g_test_add("/quick-layout/window-manager", Fixture, &changes[0], set_up, test_follows, tear_down);
  g_test_add("/quick-layout/default-size", Fixture, &changes[1], set_up, test_follows, tear_down);
  g_test_add("/quick-layout/content", Fixture, &changes[2], set_up, test_follows, tear_down);
  return g_test_run();
}
