/* Turns a picture's pixels into a screen's. */
#pragma once

#include "hp-pixels.h"

typedef enum {
  HP_ASPECT_ORIGINAL,
  HP_ASPECT_ADJUSTED,
  HP_ASPECT_HUE, /* these three are of the adjusted picture */
  HP_ASPECT_SATURATION,
  HP_ASPECT_VALUE,
  HP_N_ASPECTS,
} HpAspect;

static inline HpChannel hp_aspect_get_channel(HpAspect aspect)
{
  return (HpChannel)(HP_CHANNEL_HUE + (aspect - HP_ASPECT_HUE));
}

/* From four channels to opaque 0xAARRGGBB words, as Cairo has them. With `has_alpha`, checkers show
 * through. */
void hp_preview_draw(const HpPixels *pixels, gboolean has_alpha, HpAspect aspect,
                     HpAdjustment adjustment, guint8 *out, gsize stride);
