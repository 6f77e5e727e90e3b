/* Colours that go with a colour: its tints, shades and harmonies. */
#pragma once

#include "hp-color.h"

#define HP_N_SCHEMES 7
#define HP_SCHEME_MAX_COLORS 8

typedef struct {
  const char *label; /* N_() */
  int n_colors;
  HpRgb (*derive)(HpRgb base, double step);
  double steps[HP_SCHEME_MAX_COLORS]; /* the share of white or black, or degrees of hue */
} HpScheme;

extern const HpScheme hp_schemes[HP_N_SCHEMES];

/* Keeps the opacity of `base`. */
HpColor hp_scheme_get_color(const HpScheme *self, HpColor base, int index);
