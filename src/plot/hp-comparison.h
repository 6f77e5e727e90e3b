/* What the charts of a window or a figure have in common: the wheels, and how they are shown. */
#pragma once

#include "hp-axes.h"
#include "hp-brightness.h"

typedef struct {
  const HpWheel *wheels[HP_N_WHEELS];
  int n_wheels;
  const HpMeasure *measure;
  const HpHueUnit *unit;
  HpHsv hsv; /* the hue is not used */
  HpRgb amber;
} HpComparison;

/* The default wheels, at full saturation and value. */
HpComparison hp_comparison_get_default(void);

gboolean hp_comparison_has_wheel(const HpComparison *self, const HpWheel *wheel);

/* Does nothing for a wheel that is there already. */
void hp_comparison_add_wheel(HpComparison *self, const HpWheel *wheel);
