/* Charts and figures of users' wheels and lights. */
#include "hp-figure.h"
#include "hp-test-lights.h"

#include <glib/gstdio.h>

#define WIDTH 900
#define EM 12

#define RAINBOW "{'hue': 0, 'r': 1}, {'hue': 120, 'g': 1}, {'hue': 240, 'b': 1}"

static HpChart create_chart(const HpChartKind *kind)
{
  return (HpChart){kind, hp_comparison_new(), .detailed = TRUE};
}

static void add(HpChart *chart, const char *light, const HpWheel *wheel, HpEvening evening)
{
  g_autoptr(HpSweepRef) sweep = sweep_on(light, wheel, evening);

  hp_comparison_add(&chart->comparison, sweep);
  chart->kind->update(chart);
}

static void add_named(HpChart *chart, const char *label)
{
  g_autoptr(HpWheelRef) wheel = wheel_of(RAINBOW);
  g_auto(HpGear) named = hp_gear_copy((HpGear){wheel}, "named.json", label);

  add(chart, "ws2812b", named.wheel, (HpEvening){0});
}

static const char *describe(const HpChart *chart)
{
  g_autoptr(GString) words = g_string_new(NULL);

  chart->kind->describe(chart, words);
  return keep(words->str);
}

/* At its least height, with no ink outside its box. */
static void assert_fits(const HpChart *chart, double width)
{
  g_autoptr(cairo_surface_t) surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
  g_autoptr(cairo_t) cr = cairo_create(surface);
  g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
  g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Sans 12px");
  HpCanvas canvas = {.cr = cr, .layout = layout, .em = EM};
  HpBox box = {0, 0, width, chart->kind->get_min_height(chart, &canvas, width)};
  HpBox ink = {0};

  pango_context_set_font_description(pango_layout_get_context(layout), font);
  hp_chart_draw(chart, &canvas, box);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_recording_surface_ink_extents(surface, &ink.x, &ink.y, &ink.width, &ink.height);
  g_assert_cmpfloat(ink.width, >, width / 2);
  g_assert_cmpfloat(MIN(ink.x, ink.y), >=, -1);
  g_assert_cmpfloat(ink.x + ink.width, <=, box.width + 1);
  g_assert_cmpfloat(ink.y + ink.height, <=, box.height + 1);
}

/* Well formed, with only finite numbers, and with no markup of a user's. */
static void assert_sound_svg(const HpChart *chart, const char *kind)
{
  static const GMarkupParser no_handlers;
  g_auto(HpFigure) figure = {hp_figure_kind_find(kind, NULL),
                             hp_comparison_copy(&chart->comparison)};
  g_autoptr(GMarkupParseContext) parser = g_markup_parse_context_new(&no_handlers, 0, NULL, NULL);
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  g_autofree char *path = g_build_filename(folder, "figure.svg", NULL);
  g_autofree char *svg = NULL;

  g_assert_true(hp_figure_save(&figure, path, NULL));
  g_assert_true(g_file_get_contents(path, &svg, NULL, NULL));
  g_assert_true(g_markup_parse_context_parse(parser, svg, -1, NULL));
  g_assert_true(g_markup_parse_context_end_parse(parser, NULL));
  g_assert_null(strstr(svg, "<script"));
  g_assert_false(g_regex_match_simple("[ \"(,]-?(nan|inf)\\b", svg, 0, 0));
  g_unlink(path);
  g_rmdir(folder);
}

static void test_names_stay_text(void)
{
  g_auto(HpChart) chart = create_chart(&hp_brightness_chart);
  g_autofree char *longest = g_strnfill(HP_GEAR_MAX_LABEL, 'W');

  add_named(&chart, "</svg><script>&%s%n\"]]>");
  add_named(&chart, longest);
  add_named(&chart, "גלגל צבעים ארוך מאוד מאוד מאוד מאוד מאוד מאוד מאוד");
  assert_contains(describe(&chart), "</svg><script>&%s%n\"]]>: 0.17–0.61");
  assert_fits(&chart, WIDTH);
  assert_fits(&chart, 30 * EM);
  assert_sound_svg(&chart, "brightness");
  assert_sound_svg(&chart, "curves");
}

static void test_eight_emitters(void)
{
  g_autoptr(HpLightRef) par = preset("rgbwa-par");
  HpLightSpec spec = par->spec;

  for (const char *id = "cuv"; *id; id++)
    spec.emitters[spec.n_emitters++] = (HpEmitter){*id, 0.2, 0.3, 50};

  g_autoptr(HpLightRef) light = hp_light_new("eight.json", "<script>", &spec, NULL);
  g_autoptr(HpWheelRef) wheel = wheel_of("{'hue': 0, 'c': 1, 'v': 0.2}, {'hue': 99, 'u': 1}");
  g_autoptr(HpSweepRef) sweep = hp_sweep_new(wheel, light, (HpEvening){0}, NULL);
  g_auto(HpChart) chart = create_chart(&hp_curves_chart);
  g_autoptr(GString) levels = g_string_new(NULL);

  hp_comparison_add(&chart.comparison, sweep);
  chart.kind->update(&chart);
  chart.kind->read_out(&chart, 0, levels);
  g_assert_cmpstr(levels->str, ==, "R 0  G 0  B 0  Y 0  W 0  C 255  U 0  V 51");
  assert_fits(&chart, WIDTH);
  assert_sound_svg(&chart, "curves");
  chart.detailed = FALSE;
  assert_fits(&chart, 30 * EM);
}

static void test_many_wheels(void)
{
  g_auto(HpChart) chart = create_chart(&hp_brightness_chart);

  for (int i = 0; i < HP_N_WHEELS; i++) {
    add(&chart, "rgbwa-par", &hp_wheels[i], (HpEvening){0});
    add_named(&chart, "One");
    add_named(&chart, "Another");
  }

  g_auto(GStrv) lines = g_strsplit(describe(&chart), "\n", -1);
  g_assert_cmpuint(g_strv_length(lines), ==, 3 * HP_N_WHEELS);
  assert_fits(&chart, WIDTH);
  assert_fits(&chart, 30 * EM);
  assert_sound_svg(&chart, "brightness");
}

static void test_pace(void)
{
  g_auto(HpChart) chart = create_chart(&hp_brightness_chart);

  chart.comparison.measure = HP_MEASURE_PACE;
  add(&chart, "ws2812b", hp_wheel_find("sine", NULL), (HpEvening){0});
  assert_contains(describe(&chart), "max/min 2.2×");
  assert_contains(describe(&chart), "fast band");
  assert_fits(&chart, WIDTH);
}

static void test_flat_lines_have_no_bands(void)
{
  const HpMeasure *measures[] = {HP_MEASURE_LUMINANCE, HP_MEASURE_PACE};

  for (gsize i = 0; i < G_N_ELEMENTS(measures); i++) {
    g_auto(HpChart) evened = create_chart(&hp_brightness_chart);
    g_auto(HpChart) grey = create_chart(&hp_brightness_chart);

    evened.comparison.measure = grey.comparison.measure = measures[i];
    grey.comparison.hsv = (HpHsv){0, 0, 0.5};
    add(&evened, "ws2812b", hp_wheels, (HpEvening){1, 1});
    add(&grey, "sk6812-rgbw", hp_wheels, (HpEvening){0});
    assert_contains(describe(&evened), "max/min 1.00×, even");
    assert_contains(describe(&grey), "max/min 1.00×, even");
    assert_fits(&grey, WIDTH);
  }
}

static void test_black_point(void)
{
  /* Between two of the chart's samples. */
  g_autoptr(HpWheelRef) wheel = wheel_of(RAINBOW ", {'hue': 300.5}");

  for (int evened = 0; evened < 2; evened++) {
    g_auto(HpChart) chart = create_chart(&hp_brightness_chart);

    add(&chart, "ws2812b", wheel, (HpEvening){evened, evened});
    assert_contains(describe(&chart), evened ? "0.000–0.000, max/min 1.00×" : "max/min ∞");
    assert_fits(&chart, WIDTH);
    assert_sound_svg(&chart, "brightness");
    assert_sound_svg(&chart, "curves");
  }
}

static void test_most_even(void)
{
  g_autoptr(HpWheelRef) dark = wheel_of(RAINBOW ", {'hue': 300}");
  const struct {
    const HpWheel *added;
    int most_even;
  } steps[] = {
      {dark, -1},
      {dark, -1},
      {hp_wheels, 2},
      {hp_wheel_find("sine", NULL), 3},
      {hp_wheel_find("sine", NULL), -1},
      {hp_wheel_find("oklch", NULL), 5},
  };
  g_auto(HpChart) chart = create_chart(&hp_brightness_chart);

  for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
    add(&chart, "screen", steps[i].added, (HpEvening){0});
    g_assert_cmpint(hp_brightness_chart_find_most_even(&chart), ==, steps[i].most_even);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/sweeps/names", test_names_stay_text);
  g_test_add_func("/sweeps/eight-emitters", test_eight_emitters);
  g_test_add_func("/sweeps/many-wheels", test_many_wheels);
  g_test_add_func("/sweeps/pace", test_pace);
  g_test_add_func("/sweeps/flat", test_flat_lines_have_no_bands);
  g_test_add_func("/sweeps/black-point", test_black_point);
  g_test_add_func("/sweeps/most-even", test_most_even);
  return g_test_run();
}
