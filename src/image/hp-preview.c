#include "hp-preview.h"

/* Rows that go through every stage together, while they are in the cache. */
#define BAND_ROWS 8

#define CHECKER 8

static void pack_opaque_row(const guint8 *restrict rgba, guint32 *restrict out, int width)
{
  for (int x = 0; x < width; x++) {
    guint32 pixel = 0;

    memcpy(&pixel, rgba + (gsize)4 * x, sizeof pixel);
    pixel = GUINT32_FROM_LE(pixel);
    out[x] = 0xff000000 | (pixel & 0xff) << 16 | (pixel & 0xff00) | (pixel >> 16 & 0xff);
  }
}

static void pack_row_over_checkers(const guint8 *rgba, guint32 *out, int width, int y)
{
  for (int x = 0; x < width; x++, rgba += 4) {
    guint alpha = rgba[3];
    guint behind = ((x / CHECKER ^ y / CHECKER) & 1 ? 0xad : 0xeb) * (255 - alpha) + 127;

    out[x] = 0xff000000 | (rgba[0] * alpha + behind) / 255 << 16 |
             (rgba[1] * alpha + behind) / 255 << 8 | (rgba[2] * alpha + behind) / 255;
  }
}

void hp_preview_draw(const HpPixels *pixels, gboolean has_alpha, HpAspect aspect,
                     HpAdjustment adjustment, guint8 *out, gsize stride)
{
  g_autofree guint8 *scratch = g_malloc_n(BAND_ROWS, pixels->stride);

  for (int y = 0; y < pixels->height; y += BAND_ROWS) {
    HpPixels band = hp_pixels_rows(pixels, y, MIN(BAND_ROWS, pixels->height - y));

    if (aspect != HP_ASPECT_ORIGINAL) {
      HpPixels source = band;
      band.data = scratch;
      hp_pixels_adjust(&source, &band, adjustment);
    }
    if (aspect >= HP_ASPECT_HUE)
      hp_pixels_split(&band, &band, hp_aspect_get_channel(aspect));

    for (int row = 0; row < band.height; row++) {
      guint32 *words = (guint32 *)(out + (y + row) * stride);

      if (has_alpha)
        pack_row_over_checkers(hp_pixels_at(&band, 0, row), words, band.width, y + row);
      else
        pack_opaque_row(hp_pixels_at(&band, 0, row), words, band.width);
    }
  }
}
