#include "hp-contrast.h"
#include "hp-linear.h"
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

/* Adding one primary to a grey clips nothing, and so shows a column of the matrix. */
static void test_vision_matrices(void)
{
  /* Machado, Oliveira and Fernandes (2009) at severity 1, in millionths, a column at a time. */
  static const int columns[HP_N_VISIONS][3][3] = {
      {{152286, 114503, -3882}, {1052583, 786281, -48116}, {-204868, 99216, 1051998}},
      {{367322, 280085, -11820}, {860646, 672501, 42940}, {-227968, 47413, 968881}},
      {{1255528, -78411, 4733}, {-76749, 930809, 691367}, {-178779, 147602, 303900}},
  };
  static const HpRgb lights[3] = {{0.75, 0.25, 0.25}, {0.25, 0.75, 0.25}, {0.25, 0.25, 0.75}};

  for (int i = 0; i < HP_N_VISIONS; i++) {
    for (int primary = 0; primary < 3; primary++) {
      const int *column = columns[i][primary];
      HpRgb seen =
          hp_rgb_to_linear(hp_vision_simulate(&hp_visions[i], hp_linear_to_rgb(lights[primary])));

      assert_near(seen.r, 0.25 + 0.5e-6 * column[0], 1e-6);
      assert_near(seen.g, 0.25 + 0.5e-6 * column[1], 1e-6);
      assert_near(seen.b, 0.25 + 0.5e-6 * column[2], 1e-6);
    }
  }
}

static void test_schemes(void)
{
  static const char *const last[HP_N_SCHEMES] = {"#ffdfdf80", "#20000080", "#00ffff80", "#0080ff80",
                                                 "#ff800080", "#0000ff80", "#8000ff80"};

  for (int i = 0; i < HP_N_SCHEMES; i++)
    assert_hex(srgb_of(hp_scheme_get_color(&hp_schemes[i], (HpValue[]){value_of("#ff000080")},
                                           hp_schemes[i].n_colors - 1)),
               last[i]);
}

static void test_every_step_of_schemes(void)
{
  static const char *const of_red[HP_N_SCHEMES] = {
      "#ff0000 #ff2020 #ff4040 #ff6060 #ff8080 #ff9f9f #ffbfbf #ffdfdf",
      "#ff0000 #df0000 #bf0000 #9f0000 #800000 #600000 #400000 #200000",
      "#ff0000 #00ffff",
      "#ff0000 #00ff80 #0080ff",
      "#ff0080 #ff0000 #ff8000",
      "#ff0000 #00ff00 #0000ff",
      "#ff0000 #80ff00 #00ffff #8000ff",
  };

  for (int i = 0; i < HP_N_SCHEMES; i++) {
    g_auto(GStrv) expected = g_strsplit(of_red[i], " ", -1);

    g_assert_cmpint(hp_schemes[i].n_colors, ==, g_strv_length(expected));
    for (int step = 0; expected[step]; step++)
      assert_hex(srgb_of(hp_scheme_get_color(&hp_schemes[i], (HpValue[]){value_of("red")}, step)),
                 expected[step]);
  }
}

static void test_a_wide_color_is_fixed_in_lightness(void)
{
  static const struct {
    const char *color;
    gboolean keeps_chroma;
  } cases[] = {
      {"oklch(0.7 0.22 150)", TRUE}, {"oklch(0.7 0.05 150)", TRUE}, {"oklch(0.8 0.2 150)", FALSE}};
  HpColor white = color_of("white");
  HpValue found;

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    HpValue color = value_of(cases[i].color);

    g_assert_true(hp_contrast_fix(&color, white, 4.5, &found));
    g_assert_true(found.space == &hp_space_oklch);
    g_assert_cmpfloat(found.numbers[2], ==, 150);
    g_assert_cmpint(found.numbers[1] == color.numbers[1], ==, cases[i].keeps_chroma);
    g_assert_cmpint(hp_value_is_outside_srgb(&found), ==, hp_value_is_outside_srgb(&color));
    assert_near(hp_contrast_ratio(srgb_of(found), white), 4.55, 0.05);
  }
  g_assert_false(
      hp_contrast_fix((HpValue[]){value_of("oklch(0.7 0.1 150 / 0.1)")}, white, 7, &found));
  g_assert_true(hp_contrast_fix((HpValue[]){value_of("hsl(0 0% 50%)")}, white, 4.5, &found));
  assert_value(found, "#767676");
}

static HpValue make_text(GRand *random, int kind)
{
  double alpha = g_rand_boolean(random) ? 1 : g_rand_double(random);
  HpValue plain = hp_value_with_alpha(hp_value_unpack(g_rand_int(random)), alpha);
  /* Faint chroma stays within sRGB even at the ends of lightness. */
  double chroma = g_rand_double(random) * (kind == 1 ? 0.4 : kind == 2 ? 0.06 : 0.003);

  if (kind == 0)
    return plain;
  return (HpValue){.space = &hp_space_oklch,
                   .numbers = {g_rand_double(random), chroma, g_rand_double(random) * 360},
                   .alpha = alpha};
}

/* At the levels, and on both sides of the very best ratio that there is. */
static void test_can_fix_agrees_with_fix(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(14);

  for (int i = 0; i < 80; i++) {
    HpValue text = make_text(random, i % 4);
    HpColor background = hp_color_unpack(g_rand_int(random) | (i % 3 ? 0xff : 0));
    double best = MAX(hp_contrast_ratio((HpColor){{0, 0, 0}, text.alpha}, background),
                      hp_contrast_ratio((HpColor){{1, 1, 1}, text.alpha}, background));
    double ratios[] = {hp_contrast_levels[i / 4 % HP_N_CONTRAST_LEVELS].ratio, best,
                       nextafter(best, 22)};

    for (gsize j = 0; j < G_N_ELEMENTS(ratios); j++) {
      HpValue found;
      gboolean fixed = hp_contrast_fix(&text, background, ratios[j], &found);

      g_assert_cmpint(hp_contrast_can_fix(text.alpha, background, ratios[j]), ==, fixed);
      if (fixed)
        g_assert_cmpfloat(hp_contrast_ratio(srgb_of(found), background), >=, ratios[j]);
    }
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/contrast/ratios", test_ratios);
  g_test_add_func("/contrast/nearest-passing", test_nearest_passing);
  g_test_add_func("/vision", test_vision);
  g_test_add_func("/vision-matrices", test_vision_matrices);
  g_test_add_func("/schemes", test_schemes);
  g_test_add_func("/schemes-every-step", test_every_step_of_schemes);
  g_test_add_func("/contrast/wide-fix", test_a_wide_color_is_fixed_in_lightness);
  g_test_add_func("/contrast/can-fix", test_can_fix_agrees_with_fix);
  return g_test_run();
}
