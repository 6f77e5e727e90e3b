/* What the picker works out without a display: its places, its hue troughs and the wheel's steps.
 */
#include "hp-color-model.h"
#include "hp-notches.h"
#include "hp-picker-layout.h"

static void assert_apart_and_within(const HpPickerPlaces *places, GdkRectangle whole)
{
  const GdkRectangle boxes[] = {places->swatch, places->plane, places->controls};

  for (gsize i = 0; i < G_N_ELEMENTS(boxes); i++) {
    GdkRectangle both;

    gdk_rectangle_union(&boxes[i], &whole, &both);
    g_assert_true(gdk_rectangle_equal(&both, &whole));
    g_assert_false(gdk_rectangle_intersect(&boxes[i], &boxes[(i + 1) % 3], NULL));
  }
}

static void test_plane_keeps_its_shape(void)
{
  static const GtkRequisition sizes[] = {{330, 395}, {450, 470}};

  for (const GtkRequisition *controls = sizes; controls < sizes + G_N_ELEMENTS(sizes); controls++) {
    for (int width = controls->width; width < 3840; width += 13) {
      for (int height = hp_picker_get_least_height(width, *controls); height < 2160; height += 11) {
        HpPickerPlaces places = hp_picker_place(width, height, *controls);

        g_assert_cmpfloat(places.plane.height, <=, 1.4 * places.plane.width);
        g_assert_cmpfloat(places.plane.width, <=, 2.1 * places.plane.height);
        g_assert_cmpint(MIN(places.swatch.width, places.swatch.height), >=, 64);
        g_assert_cmpint(places.controls.width, >=, controls->width);
        assert_apart_and_within(&places, (GdkRectangle){0, 0, width, height});
      }
    }
  }
}

static void test_width(void)
{
  g_assert_cmpint(hp_picker_choose_width(1366, 768), ==, 360);
  g_assert_cmpint(hp_picker_choose_width(2560, 600), ==, 360);
  g_assert_cmpint(hp_picker_choose_width(1920, 1080), ==, 480);
  g_assert_cmpint(hp_picker_choose_width(3840, 2160), ==, 600);
}

static HpColorModel *create_model(HpRgb rgb)
{
  g_autoptr(HpUndo) undo = g_object_new(HP_TYPE_UNDO, NULL);
  HpValue color = hp_value_plain((HpColor){rgb, 1});

  return hp_color_model_new(undo, color, 0, color);
}

static double get_distance(HpColor a, HpColor b)
{
  return hp_rgb_max(
      (HpRgb){ABS(a.rgb.r - b.rgb.r), ABS(a.rgb.g - b.rgb.g), ABS(a.rgb.b - b.rgb.b)});
}

/* From black to white, through greys or through a colour. */
static void assert_hues_show(HpCoord coord, double saturation)
{
  HpColor last = {0};

  for (int i = 0; i <= 500; i++) {
    g_autoptr(HpColorModel) model =
        create_model(hp_hsl_to_rgb((HpHsl){0.6, saturation, i / 500.0}));
    HpColor guide = hp_color_model_get_guide(model, coord, 0);

    g_assert_cmpfloat(get_distance(guide, hp_color_model_get_guide(model, coord, 0.5)), >, 0.2);
    /* Black alone does not tell its saturation. */
    if (i > 1)
      g_assert_cmpfloat(get_distance(guide, last), <, 0.02);
    last = guide;
  }
}

static void test_hues_show(gconstpointer data)
{
  HpCoord coord = GPOINTER_TO_INT(data);
  g_autoptr(HpColorModel) vivid = create_model((HpRgb){0.2, 0.5, 0.9});

  assert_hues_show(coord, 0);
  assert_hues_show(coord, 0.5);
  g_assert_cmpfloat(get_distance(hp_color_model_get_guide(vivid, coord, 0.1),
                                 hp_color_model_preview(vivid, coord, 0.1)),
                    <, 1e-6);
}

static void test_notches(void)
{
  double rest = 0;
  int steps = 0;

  g_assert_cmpint(hp_notches_count(&rest, 0, -1, GDK_SCROLL_UNIT_WHEEL, 0), ==, 1);
  g_assert_cmpint(hp_notches_count(&rest, 1, 0, GDK_SCROLL_UNIT_WHEEL, 0), ==, 1);
  g_assert_cmpint(hp_notches_count(&rest, 0, 1, GDK_SCROLL_UNIT_WHEEL, GDK_SHIFT_MASK), ==, -10);
  g_assert_cmpint(hp_notches_count(&rest, 1, 0, GDK_SCROLL_UNIT_WHEEL, GDK_SHIFT_MASK), ==, -10);

  for (int i = 0; i < 30; i++)
    steps += hp_notches_count(&rest, 0.2, -1, GDK_SCROLL_UNIT_SURFACE, 0);
  g_assert_cmpint(steps, ==, 3);

  /* Part of a notch one way is not held against a turn the other way. */
  g_assert_cmpint(hp_notches_count(&rest, 0, -0.75, GDK_SCROLL_UNIT_WHEEL, 0), ==, 0);
  g_assert_cmpint(hp_notches_count(&rest, 0, 1, GDK_SCROLL_UNIT_WHEEL, 0), ==, -1);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/picker/plane-shape", test_plane_keeps_its_shape);
  g_test_add_func("/picker/width", test_width);
  g_test_add_data_func("/picker/hues", GINT_TO_POINTER(HP_COORD_HUE), test_hues_show);
  g_test_add_data_func("/picker/oklch-hues", GINT_TO_POINTER(HP_COORD_OKLCH_HUE), test_hues_show);
  g_test_add_func("/picker/notches", test_notches);
  return g_test_run();
}
