#include "hp-amber.h"
#include "hp-function.h"
#include "hp-test.h"

static void test_forms_of_one_color(void)
{
  static const char *const texts[] = {
      "#24AE85",
      "24ae85",
      "0x24AE85",
      "0xFF24AE85",
      "#24ae85ff",
      "rgb(36, 174, 133)",
      "RGB(36,174,133)",
      "rgba(36, 174, 133, 100%)",
      "rgb(36 174 133 / 1)",
      "rgb (36; 174; 133)",
      "rgb(14.1%68.2%52.2%)",
      "rgb(3.6e1 +174 133)",
      "hsl(162.2deg 65.7% 41.2%)",
      "hsl(522.2, 65.7%, 41.2%)",
      "hsl(-197.8 65.7 41.2)",
      "hsl(0.4505turn 65.7% 41.2%)",
      "hsl(180.2grad 65.7% 41.2%)",
      "hsl(2.8305rad 65.7% 41.2%)",
      "hsl(162.2, 65.7, 41.2)",
      "hsv(162.2, 79.3%, 68.2%)",
      "hsb(162.2°, 79.3 %, 68.2 %)",
      "hwb(162.2 14.1% 31.8%)",
      "lab(63.473% -44.496 10.513)",
      "lab(63.473 −35.597% 8.41%)",
      "lch(63.473 45.721 166.71)",
      "lch(63.473% 30.481% 166.71)",
      "oklab(0.67045 -0.12533 0.02824)",
      "oklab(67.045% -31.333% 7.06%)",
      "oklch(67.045% 0.12847 167.3)",
      "oklch(0.67045 32.12% 167.3deg)",
      "color(srgb 0.141 0.682 52.2%)",
      "color(srgb-linear 0.0176 0.4233 0.2346)",
      "color(xyz 0.201 0.3234 0.274)",
      "cmyk(79.3%, 0%, 23.6%, 31.8%)",
      "vec3(0.141, 0.682, 0.522)",
      "vec4(.141f, .682f, .522f, 1.)",
      "36, 174, 133",
      "36\t174\t133",
      "0.141 0.682 0.522",
      /* Debris. */
      " #24ae85\r\n",
      "\"#24ae85\",",
      "'#24ae85'",
      "`#24ae85`",
      "“#24ae85”",
      "「#24ae85」",
      "#24ae85.",
      "[36, 174, 133]",
      "{36, 174, 133};",
      "(\"#24ae85\")",
      "color: #24ae85 !important;",
      "--accent: rgb(36 174 133);",
      "$mint: #24ae85; // was red",
      "\"mint\": \"#24ae85\",",
      "$mint: #24ae85 !default;",
      "\"36\",\"174\",\"133\"",
      "[\"36\", \"174\", \"133\"]",
      "\"0,141\",\"0,682\",\"0,522\"",
      "fill=\"#24ae85\"",
      "const mint = 0x24ae85;",
      "/* mint */ #24ae85",
      "rgb(36/**/174/**/133)",
      "＃２４ＡＥ８５",
      "ｒｇｂ（３６，１７４，１３３）",
      "36、174、133",
      "\u00a0#24\u200bae85\ufeff",
      "\u200e#\ufe0f24ae85",
      "0,141; 0,682; 0,522",
      "0,141 0,682 0,522",
      "0,141, 0,682, 0,522",
      "hsl(162,2 65,7% 41,2%)",
      "hsl(162,2, 65,7%, 41,2%)",
      "HSL: 162.2, 65.7, 41.2",
      "RGB 36 174 133",
      "--mint-hsl: 162.2 65.7% 41.2%",
      "rgb: 0.141, 0.682, 0.522",
  };

  for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_test_message("%s", texts[i]);
    assert_hex(color_of(texts[i]), "#24ae85");
  }
}

static void test_other_colors(void)
{
  static const char *const cases[][2] = {
      {"#f80", "#ff8800"},
      {"123", "#112233"},
      {"#f008", "#ff000088"},
      {"0x80FF0000", "#ff000080"},
      {"rgb(127.6 0 0)", "#800000"},
      {"rgb(300, -5, 0)", "#ff0000"},
      {"rgb(none 255 none / none)", "#00ff0000"},
      {"hsv(360, 100%, 100%)", "#ff0000"},
      {"hwb(90 150% 50%)", "#bfbfbf"},
      {"1 1 1", "#010101"},
      {"1.0 1.0 1.0", "#ffffff"},
      {"1, 0.5, 0", "#ff8000"},
      {"1.0, 0.0, 0.0, 0.5", "#ff000080"},
      {"255, 0, 0, 0.5", "#ff000080"},
      {"rgby(0, 0, 0, 255)", "#ff7e00"},
      {"Rebecca Purple", "#663399"},
      {"light-blue", "#add8e6"},
      {"transparent", "#00000000"},
      {"rgba(0,0, 0, 1)", "#000000"},
      {"color: red", "#ff0000"},
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
    assert_hex(color_of(cases[i][0]), cases[i][1]);
}

/* The right answers are those of culori 4.0.2 and, for the mapped ones, of the "css" gamut
 * mapping in Color.js 0.7.1. Culori has the camera's curve for rec2020, so that colour was given to
 * it in linear light. */
static void test_wide_spaces(void)
{
  static const struct {
    const char *text;
    const char *hex;
    gboolean mapped;
  } cases[] = {
      {"color(display-p3 0.4 0.5 0.6)", "#5f809c", FALSE},
      {"color(a98-rgb 0.4 0.5 0.6)", "#59819b", FALSE},
      {"color(prophoto-rgb 0.4 0.5 0.6)", "#4597ad", FALSE},
      {"color(rec2020 0.4 0.5 0.6)", "#407b97", FALSE},
      {"color(xyz-d50 0.2 0.25 0.3)", "#4e93a5", FALSE},
      {"color(display-p3 1 0 0)", "#ff0b0c", TRUE},
      {"color(rec2020 0 1 0)", "#00f272", TRUE},
      {"oklch(0.7 0.4 150)", "#00c248", TRUE},
      {"oklch(0.4 0.35 300)", "#6000af", TRUE},
      {"lab(50 120 -120)", "#bb48ff", TRUE},
      {"lch(90 100 20)", "#ffdee0", TRUE},
      {"oklch(1 0.2 90)", "#ffffff", TRUE},
      {"oklch(0 0.2 90)", "#000000", TRUE},
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    HpValue parsed;

    g_assert_true(hp_parse_color(cases[i].text, -1, NULL, &parsed, NULL));
    assert_shown(parsed, cases[i].hex);
    g_assert_cmpint(hp_value_is_outside_srgb(&parsed), ==, cases[i].mapped);
  }
}

/* A grey is the same light in every RGB space, so it shows the curve alone. These lie on both
 * sides of each join, by the formulas of CSS Color 4. */
static void test_transfer_curves(void)
{
  static const struct {
    const char *space;
    double encoded;
    double light;
  } cases[] = {
      {"srgb", 0.039, 0.003018576},
      {"srgb", 0.042, 0.003254215},
      {"srgb", 0.5, 0.21404114},
      {"srgb-linear", 0.5, 0.5},
      {"display-p3", 0.039, 0.003018576},
      {"display-p3", 0.042, 0.003254215},
      {"display-p3", 0.5, 0.21404114},
      {"display-p3-linear", 0.5, 0.5},
      {"a98-rgb", 0.02, 0.000183482},
      {"a98-rgb", 0.5, 0.217755528},
      {"prophoto-rgb", 0.01, 0.000625},
      {"prophoto-rgb", 0.03, 0.001875},
      {"prophoto-rgb", 0.033, 0.002154394},
      {"prophoto-rgb", 0.5, 0.287174589},
      {"rec2020", 0.02, 0.000083651},
      {"rec2020", 0.5, 0.189464571},
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    const HpSpace *space = hp_function_find(cases[i].space, strlen(cases[i].space), TRUE);

    g_test_message("%s %g", cases[i].space, cases[i].encoded);
    for (int sign = -1; sign <= 1; sign += 2) {
      double grey = sign * cases[i].encoded;
      HpRgb light = space->decode((double[]){grey, grey, grey}, HP_AMBER_DEFAULT);

      assert_near(hp_rgb_min(light), sign * cases[i].light, 1e-8);
      assert_near(hp_rgb_max(light), sign * cases[i].light, 1e-8);
    }
  }
}

static void assert_refused(const char *text, gssize length, const char *reason)
{
  g_autoptr(GError) error = NULL;
  HpValue parsed;

  if (hp_parse_color(text, length, NULL, &parsed, &error))
    g_error("“%s” was read", text);
  if (!strstr(error->message, reason))
    g_error("“%s” gave “%s”", text, error->message);
}

static void test_refused(void)
{
  static const char *const cases[][2] = {
      {"", "no colour"},
      {"/* black */", "no colour"},
      {"#12345", "not 5"},
      {"#24ae8g", "“g”"},
      {"#24ae8é", "“é”"},
      {"0x123", "0xRRGGBB"},
      {"300, 0, 0", "from 0 to 255"},
      {"-1, 0, 0", "from 0 to 255"},
      {"36, 174", "three numbers"},
      {"127.5, 0, 0", "whole numbers"},
      {"0, 100, 100, 0", "say which"},
      {"50% 50% 50%", "Say what"},
      {"0,1,0,5,0,2", "three numbers"},
      {"rgb(36, 174)", "takes 3"},
      {"rgb(36, 174 133)", "same way"},
      {"rgb(1 2 3 0.5)", "slash"},
      {"rgb(1 2 / 3 4)", "Only the opacity"},
      {"rgb(1,,3)", "missing"},
      {"rgb(1 2 3", "bracket"},
      {"rgb(1deg 2 3)", "angle"},
      {"hsl(5% 2% 3%)", "angle"},
      {"hsl(nan, 50%, 50%)", "“nan”"},
      {"rgb(1e999 0 0)", "not a number"},
      {"hsv(162, 0.79, 0.68)", "percent signs"},
      {"hsl(162, 0.66, 0.41)", "percent signs"},
      {"cmyk(0, 1, 1, 0)", "percent signs"},
      {"hsv(0, 150%, 50%)", "from 0 to 100"},
      {"vec3(36, 174, 133)", "from 0 to 1"},
      {"rgb(from red r g b)", "absolute"},
      {"rgb(calc(1) 2 3)", "absolute"},
      {"var(--x)", "var()"},
      {"color(p3 1 0 0)", "display-p3"},
      {"notacolour", "notacolour"},
      {"currentColor", "of its own"},
      {"bla/**/ck", "not a colour"},
      {"-black", "not a colour"},
      {"#24ae85 #ff0000", "one colour"},
      {"rgb(1 2 3) red", "one colour"},
      {"font-weight: 700", "not a colour"},
      {"#ff\xff", "UTF-8"},
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
    assert_refused(cases[i][0], -1, cases[i][1]);
  assert_refused("#fff\0#000", 9, "UTF-8");
}

static void test_length_limit(void)
{
  g_autofree char *text = g_strnfill(HP_PARSE_MAX_BYTES + 1, ' ');
  g_autoptr(GString) degrees = g_string_new(NULL);
  HpValue parsed;

  memset(text, 'f', 3);
  g_assert_true(hp_parse_color(text, HP_PARSE_MAX_BYTES, NULL, &parsed, NULL));
  assert_refused(text, -1, "4 KiB");
  /* The character that grows most when it is folded. */
  while (degrees->len < HP_PARSE_MAX_BYTES)
    g_string_append(degrees, "°");
  assert_refused(degrees->str, -1, "not a colour");
}

static void test_hue_of_grey_is_kept(void)
{
  assert_value(value_of("hsl(200 0% 50%)"), "hsl(200, 0%, 50%)");
  assert_value(value_of("hsl(none 0% 50%)"), "hsl(none 0% 50%)");
}

/* A space before a comma or around the text keeps it from the parser's short cuts. */
static void assert_same_when_spaced(const char *text)
{
  g_autoptr(GString) spaced = g_string_new(text);
  HpValue quick = {0};
  HpValue plain = {0};

  g_string_replace(spaced, ",", " ,", 0);
  g_string_replace(spaced, "%", " %", 0);
  g_string_replace(spaced, ")", " )", 0);
  g_string_append_c(spaced, ' ');
  g_assert_cmpint(hp_parse_color(text, (gssize)strlen(text), NULL, &quick, NULL), ==,
                  hp_parse_color(spaced->str, -1, NULL, &plain, NULL));
  g_assert_true(hp_value_equal(&quick, &plain));
}

static void test_short_cuts(void)
{
  static const char letters[] = "0123456789abcdefABCDEF0123456789gG@`:";
  g_autoptr(GRand) random = g_rand_new_with_seed(4);

  for (int i = 0; i < 3000; i++) {
    char hex[] = "#rrggbb";
    int first = g_rand_int_range(random, 0, i % 2 ? 2000 : 256);
    int second = g_rand_int_range(random, 0, 120);
    g_autofree char *rgb = g_strdup_printf("rgb(%d, %03d,%d)", first, second, i % 256);
    g_autofree char *hsl = g_strdup_printf("hsl(%d, %d%%, %d%%)", first, second, i % 101);

    for (char *p = hex + 1; *p; p++)
      *p = letters[g_rand_int_range(random, 0, sizeof letters - 1)];
    assert_same_when_spaced(hex);
    assert_same_when_spaced(rgb);
    assert_same_when_spaced(hsl);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/parse/forms", test_forms_of_one_color);
  g_test_add_func("/parse/others", test_other_colors);
  g_test_add_func("/parse/wide-spaces", test_wide_spaces);
  g_test_add_func("/parse/transfer-curves", test_transfer_curves);
  g_test_add_func("/parse/refused", test_refused);
  g_test_add_func("/parse/length", test_length_limit);
  g_test_add_func("/parse/hue-of-grey", test_hue_of_grey_is_kept);
  g_test_add_func("/parse/short-cuts", test_short_cuts);
  return g_test_run();
}
