#include "hp-comparison.h"

HpComparison hp_comparison_get_default(void)
{
  HpComparison self = {
      .measure = hp_measures, .unit = hp_hue_units, .hsv = {0, 1, 1}, .amber = HP_AMBER_DEFAULT};

  for (int i = 0; i < HP_N_WHEELS; i++)
    if (hp_wheels[i].compared_by_default)
      hp_comparison_add_wheel(&self, &hp_wheels[i]);
  return self;
}

gboolean hp_comparison_has_wheel(const HpComparison *self, const HpWheel *wheel)
{
  for (int i = 0; i < self->n_wheels; i++)
    if (self->wheels[i] == wheel)
      return TRUE;
  return FALSE;
}

void hp_comparison_add_wheel(HpComparison *self, const HpWheel *wheel)
{
  if (!hp_comparison_has_wheel(self, wheel))
    self->wheels[self->n_wheels++] = wheel;
}
