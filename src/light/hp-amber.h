/* Drive levels of RGB and RGBY fixtures, and how they look on an RGB screen.
 *
 * Levels are display-encoded like sRGB, from 0 to 1. `amber` is the sRGB colour of the fourth
 * emitter, which is written Y because A is alpha. */
#pragma once

#include "hp-color.h"

#define HP_MAX_EMITTERS 4
#define HP_EMITTER_Y 3
#define HP_EMITTER_LETTERS "RGBY"

/* Close to a 590 nm LED. */
#define HP_AMBER_DEFAULT ((HpRgb){1, 126 / 255.0, 0})

typedef struct {
  double level[HP_MAX_EMITTERS]; /* r, g, b, y */
} HpLevels;

/* The light given, in linear sRGB. A component may exceed 1. */
HpRgb hp_levels_to_light(HpLevels levels, HpRgb amber);

/* That light scaled down until it fits the screen, and encoded. Exact when y is 0. */
HpRgb hp_levels_to_preview(HpLevels levels, HpRgb amber);

/* The levels with the most amber whose preview is `rgb`. */
HpLevels hp_levels_match(HpRgb rgb, HpRgb amber);

/* Appends "R 36  G 174  B 133", from 0 to 255. */
void hp_levels_append(HpLevels levels, int n_emitters, GString *out);
