#include "hp-contrast.h"
#include "hp-scheme.h"
#include "hp-test.h"
#include "hp-vision.h"

#include <math.h>

static void assert_ratio(const char *text, const char *background, const char *expected)
{
  g_autoptr(GString) out = g_string_new(NULL);

  hp_contrast_append_ratio(out, hp_contrast_ratio(color_of(text), color_of(background)));
  g_assert_cmpstr(out->str, ==, expected);
}

static void test_ratios(void)
{
  g_autoptr(GString) out = g_string_new(NULL);

  assert_ratio("black", "white", "21.000");
  assert_ratio("white", "black", "21.000");
  assert_ratio("#777777", "white", "4.478");
  assert_ratio("#00000088", "white", "4.478");
  assert_ratio("white", "#00000088", "4.478");
  assert_ratio("transparent", "red", "1.000");
  hp_contrast_append_ratio(out, 4.4999);
  g_assert_cmpstr(out->str, ==, "4.499");
}

static void test_nearest_passing(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(6);
  HpColor found;

  g_assert_true(hp_contrast_find_passing(color_of("#777777"), color_of("white"), 4.5, &found));
  assert_hex(found, "#767676");
  g_assert_false(hp_contrast_find_passing(color_of("red"), color_of("#777777"), 7, &found));
  g_assert_false(hp_contrast_find_passing(color_of("#ff000010"), color_of("white"), 3, &found));

  /* Black or white passes AA on anything. */
  for (int i = 0; i < 30; i++) {
    HpColor text = hp_color_unpack(g_rand_int(random) | 0xff);
    HpColor background = hp_color_unpack(g_rand_int(random) | 0xff);

    g_assert_true(hp_contrast_find_passing(text, background, 4.5, &found));
    g_assert_cmpfloat(hp_contrast_ratio(found, background), >=, 4.5);

    /* The hue is as near as 8 bits allow: half a level, in a sixth of a turn. */
    HpHsv hsv = hp_rgb_to_hsv(found.rgb);
    double miss = fabs(remainder(hsv.h - hp_rgb_to_hsv(text.rgb).h, 1));
    g_assert_cmpfloat(miss * 6 * hsv.s * hsv.v * 255, <=, 0.501);
  }
}

static void test_vision(void)
{
  for (int i = 0; i < HP_N_VISIONS; i++)
    assert_rgb(hp_vision_simulate(&hp_visions[i], rgb_of("#808080")), "#808080");
  /* The first columns of the paper's matrices, encoded. */
  assert_rgb(hp_vision_simulate(&hp_visions[0], rgb_of("red")), "#6d5f00");
  assert_rgb(hp_vision_simulate(&hp_visions[1], rgb_of("red")), "#a39000");
  assert_rgb(hp_vision_simulate(&hp_visions[2], rgb_of("red")), "#ff000f");
}

static void test_schemes(void)
{
  static const char *const last[HP_N_SCHEMES] = {"#ffdfdf80", "#20000080", "#00ffff80", "#0080ff80",
                                                 "#ff800080", "#0000ff80", "#8000ff80"};

  for (int i = 0; i < HP_N_SCHEMES; i++)
    assert_hex(
        hp_scheme_get_color(&hp_schemes[i], color_of("#ff000080"), hp_schemes[i].n_colors - 1),
        last[i]);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/contrast/ratios", test_ratios);
  g_test_add_func("/contrast/nearest-passing", test_nearest_passing);
  g_test_add_func("/vision", test_vision);
  g_test_add_func("/schemes", test_schemes);
  return g_test_run();
}
