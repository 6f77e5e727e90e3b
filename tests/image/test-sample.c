#include "hp-fixture.h"

static guint32 sample(const HpImage *image, int x, int y, int size)
{
  return hp_color_pack(hp_image_sample(image, x, y, size, HP_ADJUSTMENT_NONE));
}

static void test_pixel_is_the_saved_one(void)
{
  const HpAdjustment adjustment = {0.125, 1.1, 1.5};

  for (int n_channels = 3; n_channels <= 4; n_channels++) {
    g_autoptr(HpImage) image = hp_fixture_noise_image(300, 5, n_channels);
    HpPixels whole = hp_fixture_noise(300, 5, n_channels, 0);

    hp_pixels_adjust(hp_image_get_pixels(image), &whole, adjustment);
    for (int y = 0; y < whole.height; y++)
      for (int x = 0; x < whole.width; x++)
        g_assert_cmphex(hp_color_pack(hp_image_sample(image, x, y, 1, adjustment)), ==,
                        hp_fixture_pixel(&whole, x, y));
    g_free(whole.data);
  }
}

static void test_square_is_clipped(void)
{
  guint32 colors[25];

  for (int i = 0; i < 25; i++)
    colors[i] = i == 0 ? 0xe1b400ff : 0x000000ff;

  g_autoptr(HpImage) image = hp_fixture_image(5, 5, colors);
  g_assert_cmphex(sample(image, 2, 2, 3), ==, 0x000000ff);
  g_assert_cmphex(sample(image, 2, 2, 5), ==, 0x090700ff); /* one in 25 */
  g_assert_cmphex(sample(image, 1, 1, 3), ==, 0x191400ff); /* one in 9 */
  g_assert_cmphex(sample(image, 0, 0, 3), ==, 0x382d00ff); /* one in 4 */
  g_assert_cmphex(sample(image, 4, 4, 5), ==, 0x000000ff);
}

static void test_alpha_weights(void)
{
  g_autoptr(HpImage) image =
      hp_fixture_image(4, 1, (guint32[]){0x00400000, 0x00c00000, 0xff0000c0, 0x0000ff40});

  g_assert_cmphex(sample(image, 2, 0, 3), ==, 0xbf004055);
  g_assert_cmphex(sample(image, 0, 0, 1), ==, 0x00400000);
  g_assert_cmphex(sample(image, 0, 0, 3), ==, 0x00800000);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/sample/pixel-is-the-saved-one", test_pixel_is_the_saved_one);
  g_test_add_func("/sample/square-is-clipped", test_square_is_clipped);
  g_test_add_func("/sample/alpha-weights", test_alpha_weights);
  return g_test_run();
}
