#include "hp-fixture.h"

#include "hp-memory.h"

#define TIMED_RUNS 15

HpPixels hp_fixture_noise(int width, int height, int n_channels, gsize padding)
{
  gsize stride = (gsize)width * n_channels + padding;
  gsize size = stride * height - padding;
  guint8 *data = hp_memory_alloc(size, NULL);
  guint32 state = 1;

  g_assert_nonnull(data);
  for (gsize i = 0; i < size; i++) {
    state = state * 1664525 + 1013904223;
    data[i] = state >> 24;
  }
  return (HpPixels){data, stride, width, height, n_channels};
}

HpImage *hp_fixture_noise_image(int width, int height, int n_channels)
{
  HpPixels pixels = hp_fixture_noise(width, height, n_channels, 0);

  return hp_image_new_take(&pixels, 8, NULL);
}

HpImage *hp_fixture_image(int width, int height, const guint32 *colors)
{
  guint32 *data = g_new(guint32, (gsize)width * height);

  for (int i = 0; i < width * height; i++)
    data[i] = GUINT32_TO_BE(colors[i]);
  return hp_image_new_take(&(HpPixels){(guint8 *)data, (gsize)4 * width, width, height, 4}, 8,
                           NULL);
}

guint32 hp_fixture_pixel(const HpPixels *pixels, int x, int y)
{
  const guint8 *p = hp_pixels_at(pixels, x, y);

  return (guint32)p[0] << 24 | p[1] << 16 | p[2] << 8 | (pixels->n_channels == 4 ? p[3] : 255);
}

double hp_fixture_time(void (*func)(gpointer data), gpointer data)
{
  gint64 best = G_MAXINT64;

  for (int run = 0; run < TIMED_RUNS; run++) {
    gint64 start = g_get_monotonic_time();

    func(data);
    gint64 elapsed = g_get_monotonic_time() - start;
    best = MIN(best, elapsed);
  }
  return (double)best / G_USEC_PER_SEC;
}
