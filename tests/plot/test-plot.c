#include "hp-chart.h"
#include "hp-gamut.h"
#include "hp-plane.h"
#include "hp-test-lights.h"

#include <math.h>

#define WIDTH 800
#define HEIGHT 400

typedef struct {
  cairo_surface_t *surface;
  HpBox area;
  HpChart chart;
} Picture;

static void clear_picture(Picture *picture)
{
  cairo_surface_destroy(picture->surface);
  hp_chart_clear(&picture->chart);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Picture, clear_picture)

static Picture render(const HpChartKind *kind, const char *wheel, double s, double v)
{
  Picture picture = {cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT),
                     .chart = {kind, hp_comparison_new()}};
  g_autoptr(cairo_t) cr = cairo_create(picture.surface);
  g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
  g_autoptr(HpSweepRef) sweep = sweep_on("screen", hp_wheel_find(wheel, NULL), (HpEvening){0});
  HpCanvas canvas = {.cr = cr, .layout = layout, .em = 16};
  HpBox box = {0, 0, WIDTH, HEIGHT};

  hp_comparison_add(&picture.chart.comparison, sweep);
  picture.chart.comparison.hsv = (HpHsv){0, s, v};
  cairo_set_source_rgb(cr, 1, 1, 1);
  cairo_paint(cr);
  kind->update(&picture.chart);
  hp_chart_draw(&picture.chart, &canvas, box);
  picture.area = kind->get_area(&picture.chart, &canvas, box);
  return picture;
}

static HpRgb get_pixel(cairo_surface_t *surface, double x, double y)
{
  const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(surface);

  return hp_rgb_unpack(pixels[(int)y * cairo_image_surface_get_width(surface) + (int)x] & 0xffffff);
}

static double levels_apart(HpRgb a, HpRgb b)
{
  return 255 * hp_rgb_max((HpRgb){fabs(a.r - b.r), fabs(a.g - b.g), fabs(a.b - b.b)});
}

static void test_strips(void)
{
  g_autoptr(HpLightRef) screen = preset("screen");

  for (const HpWheel *wheel = hp_wheels; wheel < hp_wheels + HP_N_WHEELS; wheel++) {
    g_auto(Picture) picture = render(&hp_curves_chart, wheel->name, 0.8, 0.9);
    HpBox area = picture.area;
    double bottom = area.y + area.height;
    /* A gradient runs through FastLED's steps, which are up to 5 levels high here. */
    double most = g_str_has_prefix(wheel->name, "fastled-") ? 6 : 3;

    for (int x = 0; x < area.width; x++) {
      HpLevels levels = hp_wheel_get_levels(wheel, (HpHsv){(x + 0.5) / area.width, 0.8, 0.9});

      g_assert_cmpfloat(levels_apart(get_pixel(picture.surface, area.x + x, bottom - 60),
                                     hp_light_get_preview(screen, levels)),
                        <, most);
      g_assert_cmpfloat(levels_apart(get_pixel(picture.surface, area.x + x, bottom - 3),
                                     hp_light_get_grey(screen, levels)),
                        <, most);
    }
  }
}

/* The middle of the run of pixels of that colour in the column at a hue, or -1. */
static double find_row(const Picture *picture, double degrees, const char *color)
{
  double x = picture->area.x + picture->area.width * degrees / 360;
  double sum = 0;
  int count = 0;

  for (int y = 0; y < HEIGHT; y++) {
    if (levels_apart(get_pixel(picture->surface, x, y), rgb_of(color)) < 1) {
      sum += y + 0.5;
      count++;
    }
  }
  return count > 0 ? sum / count : -1;
}

static void test_curves_follow_saturation_and_value(void)
{
  g_auto(Picture) full = render(&hp_curves_chart, "standard", 1, 1);
  g_auto(Picture) dim = render(&hp_curves_chart, "standard", 0.5, 0.5);
  double top = find_row(&full, 20, "#e01b24");
  double span = find_row(&full, 200, "#e01b24") - top;

  assert_near(top, full.area.y, 1);
  g_assert_cmpfloat(span, >, full.area.height / 2);
  assert_near(find_row(&full, 90, "#e01b24"), top + 0.5 * span, 2);
  assert_near(find_row(&dim, 20, "#e01b24"), top + 0.5 * span, 1);
  assert_near(find_row(&dim, 200, "#e01b24"), top + 0.75 * span, 1);
}

static void test_coinciding_curves_all_show(void)
{
  static const char *const pens[] = {"#e01b24", "#1a9450", "#1c64d8", "#d98200"};
  g_auto(Picture) picture = render(&hp_curves_chart, "naive-amber", 0, 1);

  for (gsize i = 0; i < G_N_ELEMENTS(pens); i++) {
    int seen = 0;

    for (int x = 0; x < picture.area.width; x++)
      seen += levels_apart(get_pixel(picture.surface, picture.area.x + x, picture.area.y),
                           rgb_of(pens[i])) < 40;
    g_assert_cmpint(seen, >, picture.area.width / 40);
  }
}

static void test_brightness_chart(void)
{
  g_auto(Picture) standard = render(&hp_brightness_chart, "standard", 1, 1);
  g_auto(Picture) amber = render(&hp_brightness_chart, "naive-amber", 1, 1);
  g_autoptr(GString) words = g_string_new(NULL);
  HpBox area = standard.area;

  assert_near(find_row(&standard, 120, "#3d3846"), area.y + area.height * (1 - 0.7152), 1.5);
  assert_near(find_row(&standard, 240, "#3d3846"), area.y + area.height * (1 - 0.0722), 1.5);
  g_assert_cmpfloat(amber.chart.top, ==, 1.25);
  hp_brightness_chart.describe(&standard.chart, words);
  g_assert_cmpstr(words->str, ==,
                  "Standard: 0.07–0.93, max/min 12.9×, 3 bright bands 60° 180° 300°");
}

static void test_dark_colors_fill_the_brightness_chart(void)
{
  g_auto(Picture) dark = render(&hp_brightness_chart, "standard", 1, 0.1);
  g_autoptr(GString) words = g_string_new(NULL);

  /* Green at a tenth has the luminance 0.7152 × 0.01002, on an axis that ends at 0.01. */
  assert_near(find_row(&dark, 120, "#3d3846"), dark.area.y + dark.area.height * (1 - 0.7168), 1.5);
  hp_brightness_chart.describe(&dark.chart, words);
  g_assert_true(g_str_has_prefix(words->str, "Standard: 0.001–0.009, max/min 12.9×"));
}

static gboolean has_family(PangoContext *context, const char *name)
{
  return pango_font_map_get_family(pango_context_get_font_map(context), name) != NULL;
}

/* DejaVu's digits are among the widest, and it is what a bare system falls back to. */
static void test_side_labels_are_whole(void)
{
  g_autoptr(cairo_surface_t) surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
  g_autoptr(cairo_t) cr = cairo_create(surface);
  g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
  g_autoptr(PangoFontDescription) font = pango_font_description_from_string("DejaVu Sans 11px");
  HpCanvas canvas = {.cr = cr, .layout = layout, .em = 11};
  HpBox ink = {0};

  if (!has_family(pango_layout_get_context(layout), "DejaVu Sans")) {
    g_test_skip("needs the font DejaVu Sans");
    return;
  }
  pango_context_set_font_description(pango_layout_get_context(layout), font);
  hp_axes_draw_side(&canvas, hp_axes_get_area(&canvas, (HpBox){0, 0, 300, 300}, FALSE), 1, NULL);
  cairo_recording_surface_ink_extents(surface, &ink.x, &ink.y, &ink.width, &ink.height);
  g_assert_cmpfloat(ink.x, >=, 0);
}

static void test_planes(void)
{
  g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 120, 80);
  g_autoptr(cairo_t) cr = cairo_create(surface);

  for (int plane = 0; plane < 2; plane++) {
    (plane ? hp_plane_draw_hs : hp_plane_draw_sv)(cr, (HpBox){0, 0, 120, 80}, 0.7);
    for (int y = 0; y < 80; y++) {
      for (int x = 0; x < 120; x++) {
        double across = (x + 0.5) / 120;
        double up = 1 - (y + 0.5) / 80;
        HpRgb expected = plane ? hp_hsl_to_rgb((HpHsl){across, up, 0.7})
                               : hp_hsv_to_rgb((HpHsv){0.7, across, up});

        g_assert_cmpfloat(levels_apart(get_pixel(surface, x, y), expected), <, 2);
      }
    }
  }
}

/* Between 264° and 265°, the edge of sRGB has a notch. */
static void test_edge_of_srgb(void)
{
  static const double hues[] = {0, 29, 70, 109.8, 142, 195, 240, 264.1, 300, 328};
  const HpBox box = {0, 0, 600, 300};

  for (gsize i = 0; i < G_N_ELEMENTS(hues); i++) {
    g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 600, 301);
    g_autoptr(cairo_t) cr = cairo_create(surface);

    /* Each lightness that the edge is found for is then in the middle of a row. */
    cairo_translate(cr, 0, 0.5);
    hp_plane_draw_lc(cr, box, hues[i] / 360);
    for (int y = 3; y < 298; y++) {
      double chroma = hp_gamut_find_most_chroma(HP_GAMUT_SRGB, 1 - y / box.height, hues[i] / 360);

      g_assert_cmpfloat(hp_rgb_min(get_pixel(surface, box.width * chroma / HP_FULL_CHROMA, y)), >,
                        0.6);
    }
  }
}

static void test_hue_units(void)
{
  static const char *const cases[][2] = {
      {"degrees", "120° 360°"}, {"turns", "0.333 1"}, {"byte", "85 255"}};

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    const HpHueUnit *unit = hp_hue_unit_find(cases[i][0], NULL);
    g_autoptr(GString) text = g_string_new(NULL);

    hp_hue_unit_append(unit, 1 / 3.0, text);
    hp_hue_unit_append(unit, 1, g_string_append_c(text, ' '));
    g_assert_cmpstr(text->str, ==, cases[i][1]);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/plot/strips", test_strips);
  g_test_add_func("/plot/curves", test_curves_follow_saturation_and_value);
  g_test_add_func("/plot/coinciding", test_coinciding_curves_all_show);
  g_test_add_func("/plot/brightness", test_brightness_chart);
  g_test_add_func("/plot/side-labels", test_side_labels_are_whole);
  g_test_add_func("/plot/dark-brightness", test_dark_colors_fill_the_brightness_chart);
  g_test_add_func("/plot/planes", test_planes);
  g_test_add_func("/plot/edge-of-srgb", test_edge_of_srgb);
  g_test_add_func("/plot/hue-units", test_hue_units);
  return g_test_run();
}
