/* A colour in every coordinate that the picker shows, in full precision.
 *
 * Hue and the two saturations are kept beside the channels, so that they survive the colours
 * that do not determine them: greys, black and white. */
#pragma once

#include "hp-color.h"

/* Each runs from 0 to 1. A hue of 1 stays 1. */
typedef enum {
  HP_COORD_RED,
  HP_COORD_GREEN,
  HP_COORD_BLUE,
  HP_COORD_HUE,
  HP_COORD_SATURATION,
  HP_COORD_VALUE,
  HP_COORD_HSL_SATURATION,
  HP_COORD_LIGHTNESS,
  HP_COORD_OPACITY,
  HP_N_COORDS,
} HpCoord;

typedef struct {
  double values[HP_N_COORDS];
} HpCoords;

HpColor hp_coords_get_color(const HpCoords *self);
HpHsv hp_coords_get_hsv(const HpCoords *self);

/* These clamp what is given, and bring the other coordinates into line with it. */
HpCoords hp_coords_with(HpCoords self, HpCoord coord, double value);
HpCoords hp_coords_with_color(HpCoords self, HpColor color);

/* Whether they differ by no more than rounding errors. */
gboolean hp_coords_are_alike(const HpCoords *a, const HpCoords *b);
