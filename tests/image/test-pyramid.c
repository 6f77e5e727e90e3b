#include "hp-fixture.h"
#include "hp-pyramid.h"

#include <math.h>

static HpImage *render(HpImage *image, HpView view, int width, int height)
{
  g_autoptr(HpPyramid) pyramid = hp_pyramid_new(image, NULL);
  HpPixels pixels = hp_fixture_noise(width, height, 4, 3);

  hp_pyramid_render(pyramid, view, &pixels);
  return hp_image_new_take(&pixels, 8, NULL);
}

static guint32 pixel_of(const HpImage *image, int x, int y)
{
  const HpPixels *pixels = hp_image_get_pixels(image);
  gboolean inside = x >= 0 && x < pixels->width && y >= 0 && y < pixels->height;

  return inside ? hp_fixture_pixel(pixels, x, y) : 0;
}

static void test_enlarged(void)
{
  static const HpView views[] = {
      {1, 0, 0}, {1, -3, 2}, {2.5, -1.3, -2.1}, {64, 12.8, 6.9}, {3, 500, 0}};

  for (int n_channels = 3; n_channels <= 4; n_channels++) {
    g_autoptr(HpImage) image = hp_fixture_noise_image(13, 7, n_channels);

    for (const HpView *view = views; view < views + G_N_ELEMENTS(views); view++) {
      g_autoptr(HpImage) shown = render(image, *view, 41, 29);

      for (int v = 0; v < 29; v++)
        for (int u = 0; u < 41; u++)
          g_assert_cmphex(pixel_of(shown, u, v), ==,
                          pixel_of(image, (int)floor(view->x + (u + 0.5) / view->zoom),
                                   (int)floor(view->y + (v + 0.5) / view->zoom)));
    }
  }
}

/* Red and green rise with x and y, which shows any shift; blue is a chequer, which would alias. */
static HpImage *create_ramps(int n_channels)
{
  HpPixels pixels = hp_fixture_noise(255, 251, n_channels, 0);

  for (int y = 0; y < pixels.height; y++)
    for (int x = 0; x < pixels.width; x++)
      memcpy(hp_pixels_at(&pixels, x, y), (guint8[]){x, y, (x + y) % 2 * 200, 255}, n_channels);
  return hp_image_new_take(&pixels, 8, NULL);
}

static void check_reduced(HpImage *ramps, HpView view)
{
  g_autoptr(HpImage) shown = render(ramps, view, 140, 140);
  double margin = 2 / view.zoom;

  for (int v = 0; v < 140; v++) {
    for (int u = 0; u < 140; u++) {
      double x = view.x + (u + 0.5) / view.zoom;
      double y = view.y + (v + 0.5) / view.zoom;
      const guint8 *pixel = hp_pixels_at(hp_image_get_pixels(shown), u, v);

      g_assert_cmpint(pixel[3], ==, x >= 0 && x < 255 && y >= 0 && y < 251 ? 255 : 0);
      if (MIN(x, y) < margin || MAX(x, y) > 251 - margin)
        continue;
      g_assert_cmpfloat_with_epsilon(pixel[0], x - 0.5, 2.5);
      g_assert_cmpfloat_with_epsilon(pixel[1], y - 0.5, 2.5);
      g_assert_cmpfloat_with_epsilon(pixel[2], 100, view.zoom > 0.5 ? 12 : 1);
    }
  }
}

static void test_reduced(void)
{
  static const double zooms[] = {0.66, 0.501, 0.5, 0.37, 0.25, 0.13, 0.001};

  for (int n_channels = 3; n_channels <= 4; n_channels++) {
    g_autoptr(HpImage) ramps = create_ramps(n_channels);

    for (gsize i = 0; i < G_N_ELEMENTS(zooms); i++) {
      check_reduced(ramps, (HpView){zooms[i], -400.3, -9.7});
      check_reduced(ramps, (HpView){zooms[i], 60.2, 0});
    }
  }
}

static void test_hidden_colors_do_not_bleed(void)
{
  g_autoptr(HpImage) image =
      hp_fixture_image(2, 2, (guint32[]){0xff8000ff, 0x0000ff00, 0x00ff0000, 0xffffff00});
  g_autoptr(HpImage) halved = render(image, (HpView){0.5}, 1, 1);
  g_autoptr(HpImage) blended = render(image, (HpView){0.625}, 1, 1);

  g_assert_cmphex(pixel_of(halved, 0, 0), ==, 0xff800040);
  g_assert_cmphex(pixel_of(blended, 0, 0), ==, 0xff800064);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/pyramid/enlarged", test_enlarged);
  g_test_add_func("/pyramid/reduced", test_reduced);
  g_test_add_func("/pyramid/hidden-colors-do-not-bleed", test_hidden_colors_do_not_bleed);
  return g_test_run();
}
