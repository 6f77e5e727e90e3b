/* Whichever way a line is set, it has the pixels and the height that its layout has. */
#include "hp-code-line.h"
#include "hp-paint.h"
#include "hp-toolkit.h"

#define WIDTH 400
#define HEIGHT 120

static const GdkRGBA ink = {0.1f, 0.2f, 0.3f, 1};

static GBytes *draw(GtkSnapshot *snapshot)
{
  g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  g_autoptr(cairo_t) cr = cairo_create(image);

  if (node)
    gsk_render_node_draw(node, cr);
  cairo_surface_flush(image);
  return g_bytes_new(cairo_image_surface_get_data(image), (gsize)WIDTH * HEIGHT * 4);
}

static void assert_alike(HpCodeLine *line, PangoLayout *layout)
{
  GtkSnapshot *quick = gtk_snapshot_new();
  GtkSnapshot *usual = gtk_snapshot_new();
  int height = 0;

  hp_code_line_snapshot(line, quick, &ink);
  gtk_snapshot_append_layout(usual, layout, &ink);
  pango_layout_get_pixel_size(layout, NULL, &height);
  g_assert_cmpint(hp_code_line_get_height(line), ==, height);

  g_autoptr(GBytes) quick_pixels = draw(quick);
  g_autoptr(GBytes) usual_pixels = draw(usual);
  if (!g_bytes_equal(quick_pixels, usual_pixels))
    g_error("“%s” differs at a width of %d", pango_layout_get_text(layout),
            pango_layout_get_width(layout) / PANGO_SCALE);
}

static void assert_all_alike(HpCodeLine *line, PangoLayout *layout)
{
  static const char *const texts[] = {
      "#24ae85",    "oklch(0.677 0.1143 181.5 / 0.5)",
      "R 0  G 198", "172",
      "AVATAR To",  "",
      "  ",         "140°",
      "a\nb",       "a\tb",
      "名前",       "אב 12",
  };

  for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
    pango_layout_set_text(layout, texts[i], -1);
    pango_layout_set_width(layout, -1);
    assert_alike(line, layout);

    int exact = 0;
    pango_layout_get_size(layout, &exact, NULL);
    for (int spare = -PANGO_SCALE; exact > PANGO_SCALE && spare <= PANGO_SCALE;
         spare += PANGO_SCALE) {
      pango_layout_set_width(layout, exact + spare);
      assert_alike(line, layout);
    }
  }
}

static void test_like_pango(void)
{
  static const char *const fonts[] = {"Monospace 13.5px", "Monospace Bold 19px", "Sans 14px"};
  g_autoptr(GtkWidget) widget = g_object_ref_sink(gtk_drawing_area_new());
  PangoContext *context = gtk_widget_get_pango_context(widget);
  g_autoptr(PangoLayout) layout = pango_layout_new(context);
  g_autoptr(HpCodeLine) line = hp_code_line_new(layout);

  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  for (gsize i = 0; i < G_N_ELEMENTS(fonts); i++) {
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string(fonts[i]);

    pango_context_set_font_description(context, font);
    for (int way = 0; way < 4; way++) {
      pango_context_set_base_dir(context, way & 1 ? PANGO_DIRECTION_RTL : PANGO_DIRECTION_LTR);
      pango_layout_set_alignment(layout, way & 2 ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT);
      assert_all_alike(line, layout);
    }
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_assert_true(hp_toolkit_init());
  g_test_add_func("/code-line/like-pango", test_like_pango);
  return g_test_run();
}
