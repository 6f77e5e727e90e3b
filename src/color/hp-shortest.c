#include "hp-shortest.h"

#include "hp-number.h"
#include "hp-shortest-lab.h"
#include "hp-target.h"

/* Drops as many of one number's decimals as the colour allows. Returns whether its value moved. */
static gboolean shorten(const HpTarget *target, double *numbers, int index, const double *rounded,
                        int *n_decimals)
{
  double kept = numbers[index];

  for (int decimals = 0; decimals < *n_decimals; decimals++) {
    numbers[index] = rounded[decimals];
    if (numbers[index] == kept || hp_target_is_met(target, numbers)) {
      *n_decimals = decimals;
      return numbers[index] != kept;
    }
  }
  numbers[index] = kept;
  return FALSE;
}

void hp_shortest_find_plainly(const HpSpace *space, guint32 packed, HpRgb amber, double *numbers)
{
  int n = space->n_components;
  double exact[HP_MAX_COMPONENTS] = {0};
  double rounded[HP_MAX_COMPONENTS][HP_NUMBER_MAX_DECIMALS + 1];
  int n_decimals[HP_MAX_COMPONENTS] = {0};
  HpTarget target;

  hp_target_init(&target, space, packed, amber);
  space->encode(space->flags & HP_SPACE_WIDE ? hp_packed_to_linear(packed) : hp_rgb_unpack(packed),
                amber, exact);
  for (int decimals = 0; decimals <= HP_NUMBER_MAX_DECIMALS; decimals++) {
    for (int i = 0; i < n; i++) {
      numbers[i] = rounded[i][decimals] = hp_number_round(exact[i], decimals);
      n_decimals[i] = decimals;
    }
    if (hp_target_is_met(&target, numbers))
      break;
  }

  /* Shortening one number can make room in another, so go round until all have settled. */
  int index = n - 1;
  int n_settled = 0;
  while (n_settled < n) {
    gboolean moved = shorten(&target, numbers, index, rounded[index], &n_decimals[index]);

    n_settled = moved ? 1 : n_settled + 1;
    index = index > 0 ? index - 1 : n - 1;
  }
  hp_space_wrap_hue(space, numbers);
}

void hp_shortest_find(const HpSpace *space, guint32 packed, HpRgb amber, double *numbers)
{
  if (!hp_shortest_lab_find(space, packed, numbers))
    hp_shortest_find_plainly(space, packed, amber, numbers);
}
