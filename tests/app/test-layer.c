/* A layer shows its last change, and is drawn no more often than that needs. */
#include "hp-layer.h"
#include "hp-paint.h"
#include "hp-test-window.h"
#include "hp-toolkit.h"

static GtkWidget *area;
static guint8 blue;
static int n_drawings;
static int n_finished;
static GThread *drawer;
static GThread *main_thread;

static void draw(GtkWidget *widget, cairo_t *cr)
{
  drawer = g_thread_self();
  g_atomic_int_inc(&n_drawings);
  cairo_set_source_rgb(cr, 0, 0, blue / 255.0);
  cairo_paint(cr);
}

static void finish(GtkWidget *widget, cairo_t *cr)
{
  g_assert_true(g_thread_self() == main_thread);
  n_finished++;
}

/* The blue of the widget's last pixel. */
static guint8 show(HpLayer *layer)
{
  GtkSnapshot *snapshot = gtk_snapshot_new();
  g_autoptr(cairo_surface_t) pixel = hp_paint_create_image(CAIRO_FORMAT_RGB24, 1, 1, 1);
  g_autoptr(cairo_t) cr = cairo_create(pixel);

  hp_layer_snapshot(layer, snapshot);

  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
  cairo_translate(cr, 1 - gtk_widget_get_width(area), 1 - gtk_widget_get_height(area));
  gsk_render_node_draw(node, cr);
  cairo_surface_flush(pixel);
  return *(const guint32 *)(gconstpointer)cairo_image_surface_get_data(pixel) & 0xff;
}

static void change(HpLayer *layer, guint8 new_blue)
{
  hp_layer_wait(layer);
  blue = new_blue;
  hp_layer_begin(layer);
}

static HpLayer *create_shown_layer(void)
{
  HpLayer *layer = hp_layer_new(area, draw, finish);

  change(layer, 1);
  g_assert_cmpuint(show(layer), ==, 1);
  n_drawings = n_finished = 0;
  return layer;
}

static void test_it_is_kept_until_forgotten(void)
{
  HpLayer *layer = create_shown_layer();

  blue = 2;
  g_assert_cmpuint(show(layer), ==, 1);
  hp_layer_forget(layer);
  g_assert_cmpuint(show(layer), ==, 2);
  blue = 3;
  hp_layer_release(layer);
  g_assert_cmpuint(show(layer), ==, 3);
  g_assert_cmpint(n_finished, ==, 2);
  g_assert_cmpint(n_drawings, ==, 2);
  hp_layer_free(layer);
}

static void test_one_change_a_frame(void)
{
  HpLayer *layer = create_shown_layer();

  for (guint8 i = 0; i < 10; i++) {
    change(layer, i);
    /* Or the main thread might take the work back. */
    while (g_atomic_int_get(&n_drawings) == i)
      g_thread_yield();
    g_assert_cmpuint(show(layer), ==, i);
    g_assert_true(drawer != main_thread);
  }
  g_assert_cmpint(n_drawings, ==, 10);
  g_assert_cmpint(n_finished, ==, 10);
  change(layer, 0);
  hp_layer_free(layer);
}

static void test_many_changes_a_frame(void)
{
  HpLayer *layer = create_shown_layer();

  for (guint8 i = 10; i < 20; i++)
    change(layer, i);
  g_assert_cmpuint(show(layer), ==, 19);
  g_assert_cmpint(n_finished, ==, 1);
  g_assert_cmpint(n_drawings, ==, 2);
  hp_layer_free(layer);
}

static void test_it_grows_with_the_widget(void)
{
  HpLayer *layer = create_shown_layer();
  int width = gtk_widget_get_width(area) + 50;

  change(layer, 7);
  gtk_widget_set_size_request(area, width, -1);
  while (gtk_widget_get_width(area) < width)
    hp_test_wait_for_frame(area);
  g_assert_cmpuint(show(layer), ==, 7);
  hp_layer_free(layer);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  main_thread = g_thread_self();
  g_assert_true(hp_toolkit_init());

  GtkWindow *window = GTK_WINDOW(gtk_window_new());
  area = gtk_drawing_area_new();
  gtk_window_set_child(window, area);
  gtk_window_present(window);
  hp_test_wait_for_frame(area);

  g_test_add_func("/layer/kept-until-forgotten", test_it_is_kept_until_forgotten);
  g_test_add_func("/layer/one-change-a-frame", test_one_change_a_frame);
  g_test_add_func("/layer/many-changes-a-frame", test_many_changes_a_frame);
  g_test_add_func("/layer/grows-with-the-widget", test_it_grows_with_the_widget);

  int status = g_test_run();
  gtk_window_destroy(window);
  return status;
}
