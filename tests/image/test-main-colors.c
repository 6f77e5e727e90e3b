#include "hp-fixture.h"
#include "hp-main-colors.h"
#include "hp-parallel.h"

static int find(const guint32 *row, int width, int count, HpMainColor *colors)
{
  g_autoptr(HpImage) image = hp_fixture_image(width, 1, row);

  return hp_main_colors_find(hp_image_get_pixels(image), count, colors);
}

static void assert_color(HpMainColor color, guint32 rgb, double share)
{
  g_assert_cmphex(hp_rgb_pack(color.rgb), ==, rgb);
  g_assert_cmpfloat_with_epsilon(color.share, share, 1e-9);
}

static void test_flat_colors(void)
{
  const guint32 row[] = {0xf8f8f8ff, 0x24ae85ff, 0x24ae85ff, 0xffffff7f, 0xff000000};
  HpMainColor colors[8];

  g_assert_cmpint(find(row, 5, 8, colors), ==, 3);
  assert_color(colors[0], 0x24ae85, 510 / 892.0);
  assert_color(colors[1], 0xf8f8f8, 255 / 892.0);
  assert_color(colors[2], 0xffffff, 127 / 892.0);
  g_assert_cmpint(find(row + 4, 1, 8, colors), ==, 0);
}

static void test_centre(void)
{
  HpMainColor color;

  /* Oklab's lightness 0.5, where a mean in sRGB would be #808080. */
  g_assert_cmpint(find((guint32[]){0x000000ff, 0xffffffff}, 2, 1, &color), ==, 1);
  assert_color(color, 0x636363, 1);
  g_assert_cmpint(find((guint32[]){0x24ae85ff, 0x24ae85ff, 0x80d0c0ff}, 3, 1, &color), ==, 1);
  assert_color(color, 0x24ae85, 1);
}

static void test_noisy_patches(void)
{
  static const guint8 patches[3][3] = {{200, 40, 40}, {40, 60, 200}, {230, 220, 90}};
  static const int ends[] = {70, 98, 100};
  HpPixels pixels = hp_fixture_noise(200, 100, 3, 1);
  HpMainColor colors[3];

  for (int y = 0, patch = 0; y < pixels.height; patch += ++y == ends[patch]) {
    guint8 *row = hp_pixels_at(&pixels, 0, y);

    for (int i = 0; i < 3 * pixels.width; i++)
      row[i] = patches[patch][i % 3] + row[i] % 25 - 12;
  }
  g_assert_cmpint(hp_main_colors_find(&pixels, 3, colors), ==, 3);
  for (int i = 0; i < 3; i++) {
    g_assert_cmpfloat_with_epsilon(colors[i].share * 100, ends[i] - (i > 0 ? ends[i - 1] : 0),
                                   1e-6);
    g_assert_cmpfloat_with_epsilon(colors[i].rgb.r * 255, patches[i][0], 2);
    g_assert_cmpfloat_with_epsilon(colors[i].rgb.b * 255, patches[i][2], 2);
  }
  g_free(pixels.data);
}

static void test_same_on_any_threads(void)
{
  g_autoptr(HpImage) image = hp_fixture_noise_image(200, 150, 4);
  HpMainColor colors[2][24];

  for (int run = 0; run < 2; run++) {
    hp_parallel_set_threads(1 + 4 * run);
    g_assert_cmpint(hp_main_colors_find(hp_image_get_pixels(image), 24, colors[run]), ==, 24);
  }
  for (int i = 0; i < 24; i++)
    assert_color(colors[1][i], hp_rgb_pack(colors[0][i].rgb), colors[0][i].share);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/main-colors/flat-colors", test_flat_colors);
  g_test_add_func("/main-colors/centre", test_centre);
  g_test_add_func("/main-colors/noisy-patches", test_noisy_patches);
  g_test_add_func("/main-colors/same-on-any-threads", test_same_on_any_threads);
  return g_test_run();
}
