/* The colours that a picture is mostly made of, clustered in Oklab. */
#pragma once

#include "hp-pixels.h"

#define HP_MAIN_COLORS_DEFAULT 8
#define HP_MAIN_COLORS_MAX 256

typedef struct {
  HpRgb rgb;    /* on 8-bit levels */
  double share; /* of the picture; all add up to 1 */
} HpMainColor;

/* Writes at most `count` colours, 1 to HP_MAIN_COLORS_MAX, most common first, and returns how many.
 * Pixels count by their alpha, so a wholly transparent picture has none. The same pixels always
 * give the same result. It reads every pixel, so call it off the UI thread. */
int hp_main_colors_find(const HpPixels *pixels, int count, HpMainColor *colors);
