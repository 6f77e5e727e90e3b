#include "hp-listing.h"
#include "hp-palette-names.h"
#include "hp-test.h"

static HpPalette *create_palette(void)
{
  static const char *const colors[][2] = {
      {"#0000ff", "Gel 10"},      {"#808080", "ash"}, {"#ff7e00", "Ambre DORÉ"},
      {"#ff0001", NULL},          {"#000000", "Ink"}, {"oklch(0.8 0.3 150)", "gel 9"},
      {"#ffff00", "Zinc Yellow"},
  };
  HpPalette *palette = hp_palette_new("");

  for (gsize i = 0; i < G_N_ELEMENTS(colors); i++)
    hp_palette_append(palette, value_of(colors[i][0]), colors[i][1]);
  return palette;
}

/* `expected` has a digit for each index. */
static void assert_listed(HpListing listing, const char *expected)
{
  g_autoptr(HpPalette) palette = create_palette();
  g_autoptr(GArray) indexes = hp_listing_make(&listing, palette);
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < indexes->len; i++)
    g_string_append_printf(text, "%u", g_array_index(indexes, guint, i));
  g_assert_cmpstr(text->str, ==, expected);
}

static void test_search(void)
{
  assert_listed((HpListing){""}, "0123456");
  assert_listed((HpListing){"doré"}, "2");
  assert_listed((HpListing){"dore"}, "2");
  assert_listed((HpListing){" #FF7E"}, "2");
  assert_listed((HpListing){"oklch(0.8"}, "5");
  assert_listed((HpListing){"red"}, "3");
  assert_listed((HpListing){"GEL", HP_ORDER_NAME}, "50");
}

static void test_orders(void)
{
  assert_listed((HpListing){"", HP_ORDER_HUE}, "2650341");
  assert_listed((HpListing){"", HP_ORDER_LIGHTNESS}, "4013256");
  assert_listed((HpListing){"", HP_ORDER_NAME}, "2150463");
  assert_listed((HpListing){"gel", HP_ORDER_NEARNESS, value_of("green")}, "50");
  g_assert_cmpint(hp_order_find("no such order"), ==, HP_ORDER_OWN);
}

static void test_distance(void)
{
  HpSwatch black = hp_swatch_new(value_of("black"), NULL);
  HpValue white = value_of("white");
  HpValue nearly = hp_value_opaque((HpRgb){0.001, 0, 0});

  assert_near(hp_swatch_get_distance(&black, &white), 100, 1e-4);
  g_assert_cmpfloat(hp_swatch_get_distance(&black, &nearly), ==, 0);
}

static void test_nearest_comes_first(void)
{
  g_autoptr(GRand) dice = g_rand_new_with_seed(14);
  g_autoptr(HpPalette) chart = hp_palette_new("");

  for (int i = 0; i < 200; i++)
    hp_palette_append(chart, plain(g_rand_int(dice)), NULL);
  for (int round = 0; round < 20; round++) {
    HpListing listing = {"", HP_ORDER_NEARNESS, plain(g_rand_int(dice))};
    g_autoptr(GArray) indexes = hp_listing_make(&listing, chart);
    double last = 0;

    g_assert_cmpuint(indexes->len, ==, 200);
    for (guint i = 0; i < indexes->len; i++) {
      double distance = hp_swatch_get_distance(
          hp_palette_get_swatch(chart, g_array_index(indexes, guint, i)), &listing.reference);

      g_assert_cmpfloat(distance, >=, last);
      last = distance;
    }
  }
}

static void test_css_names(void)
{
  static const char *const names[] = {
      "Brand Blue (dark)", "brand blue dark", "primaryText", "x;}body{", "***", "Grün 2"};
  g_autoptr(HpPalette) palette = hp_palette_new("");
  g_autoptr(GString) text = g_string_new(NULL);

  for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
    hp_palette_append(palette, value_of("red"), names[i]);
  hp_palette_append_css(palette, text);
  g_assert_cmpstr(text->str, ==,
                  ":root {\n  --brand-blue-dark: #ff0000;\n  --brand-blue-dark-2: #ff0000;\n"
                  "  --primaryText: #ff0000;\n  --x-body: #ff0000;\n  --color-5: #ff0000;\n"
                  "  --grün-2: #ff0000;\n}\n");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/listing/search", test_search);
  g_test_add_func("/listing/orders", test_orders);
  g_test_add_func("/listing/distance", test_distance);
  g_test_add_func("/listing/nearest", test_nearest_comes_first);
  g_test_add_func("/listing/css-names", test_css_names);
  return g_test_run();
}
