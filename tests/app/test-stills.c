/* A window looks the same with images in the place of its still parts. */
#include "hp-paint.h"
#include "hp-stills.h"
#include "hp-test-window.h"
#include "hp-test.h"

#define N_FRAMES 12

static GtkWidget *window;

static GskRenderNode *take_frame(void)
{
  GtkSnapshot *snapshot = gtk_snapshot_new();

  hp_test_wait_for_frame(window);
  gtk_widget_snapshot_child(window, gtk_window_get_child(GTK_WINDOW(window)), snapshot);
  return gtk_snapshot_free_to_node(snapshot);
}

static cairo_surface_t *draw(GskRenderNode *frame, int scale)
{
  cairo_surface_t *image = hp_paint_create_image(CAIRO_FORMAT_ARGB32, gtk_widget_get_width(window),
                                                 gtk_widget_get_height(window), scale);
  g_autoptr(cairo_t) cr = cairo_create(image);

  gsk_render_node_draw(frame, cr);
  return image;
}

/* What is translucent is rounded once more. */
static void assert_alike(GskRenderNode *frame, GskRenderNode *other, int scale)
{
  g_autoptr(cairo_surface_t) first = draw(frame, scale);
  g_autoptr(cairo_surface_t) second = draw(other, scale);
  const guchar *a = cairo_image_surface_get_data(first);
  const guchar *b = cairo_image_surface_get_data(second);
  int n_bytes = cairo_image_surface_get_stride(first) * cairo_image_surface_get_height(first);
  int most = 0;

  for (int i = 0; i < n_bytes; i++)
    most = MAX(most, abs(a[i] - b[i]));
  g_assert_cmpint(most, <=, 3);
}

static void test_a_drag(gconstpointer page)
{
  HpWorkspace *workspace = hp_window_get_workspace(HP_WINDOW(window));
  g_autoptr(HpStills) stills = hp_stills_new();

  hp_workspace_ask_for_page(workspace, page);
  for (int i = 0; i < N_FRAMES; i++) {
    int scale = i < N_FRAMES / 2 ? 1 : 2;

    hp_color_model_set(hp_workspace_get_model(workspace), HP_COORD_SATURATION, 0.3 + 0.05 * i);

    g_autoptr(GskRenderNode) frame = take_frame();
    g_autoptr(GskRenderNode) quick = hp_stills_substitute(stills, frame, scale);
    if (i % (N_FRAMES / 2) == 0)
      g_assert_true(quick == frame);
    if ((i + 1) % (N_FRAMES / 2) == 0) {
      g_assert_true(quick != frame);
      assert_alike(frame, quick, scale);
    }
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  window = GTK_WIDGET(hp_test_window_open());
  g_test_add_data_func("/stills/compare", "compare", test_a_drag);
  g_test_add_data_func("/stills/details", "details", test_a_drag);

  int status = g_test_run();
  hp_test_close(GTK_WINDOW(window));
  return status;
}
