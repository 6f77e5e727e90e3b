/* Contrast as WCAG 2.2 defines it, of colours as they are written: in 8 bits. */
#pragma once

#include "hp-value.h"

#define HP_N_CONTRAST_LEVELS 4

typedef struct {
  const char *name;
  const char *label; /* N_() */
  double ratio;      /* the least that passes */
} HpContrastLevel;

extern const HpContrastLevel hp_contrast_levels[HP_N_CONTRAST_LEVELS];

typedef struct {
  HpRgb text;
  HpRgb background;
} HpPair;

/* What is seen: the background over a white page, and the text over that. */
HpPair hp_contrast_composite(HpColor text, HpColor background);

/* From 1 to 21. */
double hp_contrast_ratio(HpColor text, HpColor background);

/* Appends three decimals, rounded down so that a failure never reads as a pass. */
void hp_contrast_append_ratio(GString *out, double ratio);

/* The colour nearest to `text` in Oklab, of the same HSV hue and opacity, that reaches `ratio`.
 * A grey stays grey. Returns FALSE where there is none. */
gboolean hp_contrast_find_passing(HpColor text, HpColor background, double ratio, HpColor *found);

/* The same for a value. One of a wide space instead keeps its OKLCh hue and moves in lightness. It
 * gives up chroma only so as not to leave sRGB, or where only black or white passes. */
gboolean hp_contrast_fix(const HpValue *text, HpColor background, double ratio, HpValue *found);

/* Whether hp_contrast_fix() succeeds for a colour of this opacity, at the cost of two ratios. */
gboolean hp_contrast_can_fix(double alpha, HpColor background, double ratio);
