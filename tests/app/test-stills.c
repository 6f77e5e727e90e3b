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

static GskRenderNode *create_borders(float last_width, float last_radius, float last_red)
{
  GtkSnapshot *snapshot = gtk_snapshot_new();

  for (int i = 0; i < 3; i++) {
    float width = i < 2 ? 1 : last_width;
    GdkRGBA color = {i < 2 ? 0 : last_red, 0, 0, 1};
    GskRoundedRect outline;

    gsk_rounded_rect_init_from_rect(&outline, &GRAPHENE_RECT_INIT(0, 0, 30, 20),
                                    i < 2 ? 5 : last_radius);

    g_autoptr(GskRenderNode) border = gsk_border_node_new(&outline, (float[]){1, 1, 1, width},
                                                          (GdkRGBA[]){color, color, color, color});
    gtk_snapshot_append_node(snapshot, border);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(40, 0));
  }
  return gtk_snapshot_free_to_node(snapshot);
}

static void test_borders_that_differ(void)
{
  static const float last[][3] = {{1, 5, 0}, {2, 5, 0}, {1, 8, 0}, {1, 5, 1}};
  g_autoptr(HpStills) stills = hp_stills_new();

  for (gsize i = 0; i < N_FRAMES * G_N_ELEMENTS(last); i++) {
    const float *looks = last[i / N_FRAMES];
    g_autoptr(GskRenderNode) frame = create_borders(looks[0], looks[1], looks[2]);
    g_autoptr(GskRenderNode) quick = hp_stills_substitute(stills, frame, 1);

    if (i % N_FRAMES == 0 || i % N_FRAMES == N_FRAMES - 1)
      assert_alike(frame, quick, 1);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  window = GTK_WIDGET(hp_test_window_open());
  g_test_add_data_func("/stills/compare", "compare", test_a_drag);
  g_test_add_data_func("/stills/details", "details", test_a_drag);
  g_test_add_func("/stills/borders", test_borders_that_differ);

  int status = g_test_run();
  hp_test_close(GTK_WINDOW(window));
  return status;
}
