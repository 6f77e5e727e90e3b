#include "hp-rounding.h"

#include "hp-number.h"
#include "hp-target.h"

#include <math.h>

#define DIGITS 5
#define MAX_NUDGE 3

double hp_rounding_shorten_level(guint8 level)
{
  static double table[256];
  static gsize ready;

  if (g_once_init_enter(&ready)) {
    for (int i = 0; i < (int)G_N_ELEMENTS(table); i++)
      for (int decimals = 0; hp_quantize(table[i]) != i; decimals++)
        table[i] = hp_number_round(i / 255.0, decimals);
    g_once_init_leave(&ready, 1);
  }
  return table[level];
}

gboolean hp_rounding_keeps_level(double fraction)
{
  guint8 level = hp_quantize(fraction);

  return fraction == level / 255.0 || fraction == hp_rounding_shorten_level(level);
}

/* Of the numbers with these decimals whose last digits are within `reach` of `exact`, finds the
 * nearest that read back. A number that has no more decimals anyway is left as it is. */
static gboolean find_nearby(const HpTarget *target, const double *exact, const int *decimals,
                            int reach, double *numbers)
{
  int n = target->space->n_components;
  int width = 2 * reach + 1;
  int n_choices = 1;
  double units[HP_MAX_COMPONENTS] = {0};
  double least = G_MAXDOUBLE;

  for (int i = 0; i < n; i++) {
    gboolean is_whole = fabs(exact[i] - hp_number_round(exact[i], decimals[i])) < HP_TIE_BIAS;

    units[i] = is_whole ? 0 : pow(10, -decimals[i]);
    n_choices *= width;
  }
  for (int choice = 0; choice < n_choices; choice++) {
    double trial[HP_MAX_COMPONENTS] = {0};
    double error = 0;
    gboolean in_range = TRUE;

    for (int i = 0, rest = choice; i < n; i++, rest /= width) {
      const HpComponent *component = &target->space->components[i];

      trial[i] = hp_number_round(exact[i] + (rest % width - reach) * units[i], decimals[i]);
      error += units[i] > 0 ? fabs(trial[i] - exact[i]) / units[i] : 0;
      in_range &= trial[i] >= component->min && trial[i] <= component->max;
    }
    if (in_range && error < least && hp_target_is_met(target, trial)) {
      least = error;
      memcpy(numbers, trial, n * sizeof *numbers);
    }
  }
  return least < G_MAXDOUBLE;
}

void hp_rounding_keep_five_digits(const HpSpace *space, const guint32 *packed, HpRgb amber,
                                  double *numbers)
{
  double exact[HP_MAX_COMPONENTS] = {0};
  int finer[HP_MAX_COMPONENTS] = {0};

  for (int i = 0; i < space->n_components; i++) {
    int decimals = hp_number_count_decimals(numbers[i], DIGITS, space->components[i].decimals);

    exact[i] = numbers[i];
    finer[i] = decimals + 1;
    numbers[i] = hp_number_round(exact[i], decimals);
  }
  if (packed) {
    HpTarget target;

    hp_target_init(&target, space, *packed, amber);

    gboolean found = hp_target_is_met(&target, numbers);

    /* No number of digits settles a channel that is exactly half-way, so the last one may move. */
    for (int reach = 0; reach <= MAX_NUDGE && !found; reach++)
      found = find_nearby(&target, exact, finer, reach, numbers);
  }
  hp_space_wrap_hue(space, numbers);
}
