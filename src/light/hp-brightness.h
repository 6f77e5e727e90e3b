/* How bright a wheel is around the hue circle. */
#pragma once

#include "hp-wheel.h"

#define HP_N_MEASURES 3

/* One sample a degree, which lands on every corner of every wheel. */
#define HP_HUE_SAMPLES 360
#define HP_MAX_PEAKS 8

typedef struct {
  const char *name;
  const char *label;   /* N_() */
  const char *summary; /* N_() */
  double (*of)(HpLevels levels, HpRgb amber);
} HpMeasure;

/* Luminance, the default, is first. */
extern const HpMeasure hp_measures[HP_N_MEASURES];

const HpMeasure *hp_measure_find(const char *name, GError **error);

/* The sRGB grey that is as bright as these levels, stopping at white. */
HpRgb hp_levels_to_grey(HpLevels levels, HpRgb amber);

typedef struct {
  double values[HP_HUE_SAMPLES]; /* by degree */
  double min;
  double max;
  int n_peaks;             /* 0 for a flat curve */
  int peaks[HP_MAX_PEAKS]; /* in degrees, rising */
} HpBrightness;

/* The curve at the saturation and value of `hsv`. */
void hp_brightness_compute(HpBrightness *self, const HpWheel *wheel, const HpMeasure *measure,
                           HpHsv hsv, HpRgb amber);

/* max / min, and 1 for a curve that is dark throughout. */
double hp_brightness_get_ratio(const HpBrightness *self);
