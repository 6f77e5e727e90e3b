/* HSV adjustment and channel views of 8-bit pixels, vectorised and threaded. */
#pragma once

#include "hp-color.h"

/* Rows of RGB or RGBA bytes, in that order, with straight alpha. Does not own them. */
typedef struct {
  guint8 *data;
  gsize stride; /* bytes from one row to the next; need not be aligned */
  int width;
  int height;
  int n_channels; /* 3 or 4 */
} HpPixels;

typedef struct {
  double hue;        /* a shift in turns, of any size */
  double saturation; /* a gain, 0 or more */
  double value;      /* a gain, 0 or more */
} HpAdjustment;

#define HP_ADJUSTMENT_NONE ((HpAdjustment){0, 1, 1})

typedef enum {
  HP_CHANNEL_HUE,
  HP_CHANNEL_SATURATION,
  HP_CHANNEL_VALUE,
} HpChannel;

#define HP_N_CHANNELS 3

static inline guint8 *hp_pixels_at(const HpPixels *self, int x, int y)
{
  return self->data + (gsize)y * self->stride + (gsize)x * self->n_channels;
}

/* The `height` rows from row `top`. */
static inline HpPixels hp_pixels_rows(const HpPixels *self, int top, int height)
{
  return (HpPixels){hp_pixels_at(self, 0, top), self->stride, self->width, height,
                    self->n_channels};
}

/* The definition of an adjustment, in double precision. */
HpRgb hp_adjustment_apply(HpAdjustment self, HpRgb rgb);

/* In the two functions below, `dst` has the size and channels of `src`, and is either the same
 * memory or apart from it. Alpha is copied, and bytes between rows are left alone. */

/* Within one level of hp_adjustment_apply(). HP_ADJUSTMENT_NONE changes nothing. */
void hp_pixels_adjust(const HpPixels *src, const HpPixels *dst, HpAdjustment adjustment);

/* Sets red, green and blue alike to the channel's nearest level. Greys have hue 0. */
void hp_pixels_split(const HpPixels *src, const HpPixels *dst, HpChannel channel);
