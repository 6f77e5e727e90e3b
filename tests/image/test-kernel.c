#include "hp-fixture.h"
#include "hp-kernel.h"
#include "hp-parallel.h"

#include <math.h>
#include <string.h>

/* Rounding takes half a level, and float arithmetic a hair more. */
#define TOLERANCE 0.51

static const HpAdjustment adjustments[] = {
    {45 / 360.0, 1.1, 1.4}, {-30 / 360.0, 0.5, 0.7}, {1 / 6.0, 1, 1}, {0.5, 0, 1},
    {0.999999, 3, 0},       {-1e-9, 1e300, 1e300},   {7.3, 200, 90},  {0.16, 1e-30, 1.01},
};

static HpRgb rgb_at(const HpPixels *pixels, int x, int y)
{
  return hp_rgb_unpack(hp_fixture_pixel(pixels, x, y) >> 8);
}

/* Every `step`th of the 2²⁴ colours, in rows of 4096. */
static HpPixels color_cube(int step)
{
  HpPixels cube = {NULL, 3 * 4096, 4096, 4096 / step, 3};
  guint8 *p = cube.data = g_malloc_n(cube.height, cube.stride);

  for (guint32 i = 0; i < (guint32)cube.width * cube.height; i++)
    for (int shift = 16; shift >= 0; shift -= 8)
      *p++ = i * step >> shift;
  return cube;
}

static gsize size_of(const HpPixels *pixels)
{
  return hp_pixels_at(pixels, pixels->width, pixels->height - 1) - pixels->data;
}

static HpPixels copy_of(const HpPixels *pixels)
{
  HpPixels copy = *pixels;

  copy.data = g_memdup2(pixels->data, size_of(pixels));
  return copy;
}

static void assert_adjusted(const HpPixels *src, const HpPixels *dst, HpAdjustment adjustment)
{
  for (int y = 0; y < src->height; y++) {
    for (int x = 0; x < src->width; x++) {
      HpRgb expected = hp_adjustment_apply(adjustment, rgb_at(src, x, y));
      const guint8 *actual = hp_pixels_at(dst, x, y);

      g_assert_cmpfloat(fabs(actual[0] - 255 * expected.r), <, TOLERANCE);
      g_assert_cmpfloat(fabs(actual[1] - 255 * expected.g), <, TOLERANCE);
      g_assert_cmpfloat(fabs(actual[2] - 255 * expected.b), <, TOLERANCE);
      g_assert_cmpuint(hp_fixture_pixel(dst, x, y) & 0xff, ==, hp_fixture_pixel(src, x, y) & 0xff);
    }
  }
}

static void assert_split(const HpPixels *src, const HpPixels *dst, HpChannel channel)
{
  for (int y = 0; y < src->height; y++) {
    for (int x = 0; x < src->width; x++) {
      HpHsv hsv = hp_rgb_to_hsv(rgb_at(src, x, y));
      guint32 level = hp_quantize((double[]){hsv.h, hsv.s, hsv.v}[channel]);
      guint32 alpha = hp_fixture_pixel(src, x, y) & 0xff;

      g_assert_cmphex(hp_fixture_pixel(dst, x, y), ==, level * 0x01010100 | alpha);
    }
  }
}

static void test_reference(void)
{
  HpRgb red = {1, 0, 0};

  g_assert_cmphex(hp_rgb_pack(hp_adjustment_apply((HpAdjustment){1 / 3.0, 1, 1}, red)), ==,
                  0x00ff00);
  g_assert_cmphex(hp_rgb_pack(hp_adjustment_apply((HpAdjustment){-1 / 12.0, 2, 2}, red)), ==,
                  0xff0080);
  g_assert_cmphex(hp_rgb_pack(hp_adjustment_apply((HpAdjustment){0, 0.5, 0.8}, red)), ==, 0xcc6666);
}

static void test_null_adjustment(gconstpointer kernel)
{
  HpPixels src = color_cube(1);
  HpPixels dst = src;

  dst.data = g_malloc0(size_of(&src));
  hp_kernel_use(kernel);
  hp_pixels_adjust(&src, &dst, HP_ADJUSTMENT_NONE);
  g_assert_cmpmem(dst.data, size_of(&dst), src.data, size_of(&src));
  g_free(src.data);
  g_free(dst.data);
}

/* `-m thorough` takes every colour. */
static void test_colors(gconstpointer kernel)
{
  HpPixels src = color_cube(g_test_thorough() ? 1 : 61);
  HpPixels dst = copy_of(&src);

  hp_kernel_use(kernel);
  for (gsize i = 0; i < G_N_ELEMENTS(adjustments); i++) {
    hp_pixels_adjust(&src, &dst, adjustments[i]);
    assert_adjusted(&src, &dst, adjustments[i]);
  }
  for (HpChannel channel = 0; channel < HP_N_CHANNELS; channel++) {
    hp_pixels_split(&src, &dst, channel);
    assert_split(&src, &dst, channel);
  }
  g_free(src.data);
  g_free(dst.data);
}

static void check_shape(int width, int n_channels)
{
  const gsize padding = 7;
  HpPixels src = hp_fixture_noise(width, 2, n_channels, width % 5);
  HpPixels dst = hp_fixture_noise(width, 2, n_channels, padding);
  HpPixels before = copy_of(&dst);
  HpPixels in_place = copy_of(&src);

  hp_pixels_adjust(&src, &dst, adjustments[0]);
  assert_adjusted(&src, &dst, adjustments[0]);
  hp_pixels_adjust(&in_place, &in_place, adjustments[0]);
  assert_adjusted(&src, &in_place, adjustments[0]);
  hp_pixels_split(&src, &dst, width % HP_N_CHANNELS);
  assert_split(&src, &dst, width % HP_N_CHANNELS);
  g_assert_cmpmem(hp_pixels_at(&dst, width, 0), padding, hp_pixels_at(&before, width, 0), padding);

  g_free(src.data);
  g_free(dst.data);
  g_free(before.data);
  g_free(in_place.data);
}

static void test_shapes(gconstpointer kernel)
{
  hp_kernel_use(kernel);
  for (int width = 1; width <= 530; width++) {
    check_shape(width, 3);
    check_shape(width, 4);
  }
}

static void count_visits(int first, int end, gpointer data)
{
  for (int i = first; i < end; i++)
    g_atomic_int_inc((int *)data + i);
}

static void test_threads(void)
{
  for (int n_threads = 1; n_threads <= 9; n_threads += 4) {
    int visits[1001] = {0};

    hp_parallel_set_threads(n_threads);
    hp_parallel_for(1000, 10000, count_visits, visits);
    for (int i = 0; i <= 1000; i++)
      g_assert_cmpint(visits[i], ==, i < 1000);
  }
  hp_parallel_set_threads(0);
}

static void add_for_kernel(const HpKernel *kernel, const char *name, GTestDataFunc func)
{
  g_autofree char *path = g_strdup_printf("/kernel/%s/%s", kernel->name, name);

  g_test_add_data_func(path, kernel, func);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/kernel/reference", test_reference);
  g_test_add_func("/kernel/threads", test_threads);
  for (const HpKernel *const *kernel = hp_kernel_list(); *kernel; kernel++) {
    add_for_kernel(*kernel, "null-adjustment", test_null_adjustment);
    add_for_kernel(*kernel, "colors", test_colors);
    add_for_kernel(*kernel, "shapes", test_shapes);
  }
  return g_test_run();
}
