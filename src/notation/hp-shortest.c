#include "hp-shortest.h"

#include "hp-number.h"
#include "hp-space.h"

/* How far linear light keeps from a border between levels, for other readers' rounding errors. */
#define MARGIN 1e-9

typedef struct {
  const HpFunction *function;
  guint32 packed;
  HpRgb amber;
  /* The linear light that rounds to `packed`. Comparing here saves three powers a trial. */
  HpRgb low;
  HpRgb high;
} Target;

static HpRgb get_borders(guint32 packed, int side)
{
  return (HpRgb){hp_srgb_decode_half_level(2 * (int)(packed >> 16 & 0xff) + side) - side * MARGIN,
                 hp_srgb_decode_half_level(2 * (int)(packed >> 8 & 0xff) + side) - side * MARGIN,
                 hp_srgb_decode_half_level(2 * (int)(packed & 0xff) + side) - side * MARGIN};
}

static gboolean reads_back(const Target *target, const double *values)
{
  HpRgb got = target->function->decode(values, target->amber);

  if (!(target->function->flags & HP_FUNCTION_LINEAR))
    return hp_rgb_pack(got) == target->packed;
  return (got.r > target->low.r) & (got.r < target->high.r) & (got.g > target->low.g) &
         (got.g < target->high.g) & (got.b > target->low.b) & (got.b < target->high.b);
}

/* Drops as many of one number's decimals as the colour allows. Returns whether its value moved. */
static gboolean shorten(const Target *target, HpShortest *result, int index, double exact)
{
  double kept = result->values[index];

  for (int decimals = 0; decimals < result->decimals[index]; decimals++) {
    result->values[index] = hp_number_round(exact, decimals);
    if (result->values[index] == kept || reads_back(target, result->values)) {
      result->decimals[index] = decimals;
      return result->values[index] != kept;
    }
  }
  result->values[index] = kept;
  return FALSE;
}

HpShortest hp_shortest_find(const HpFunction *function, guint32 packed, HpRgb amber)
{
  Target target = {function, packed, amber, get_borders(packed, -1), get_borders(packed, 1)};
  int n = function->n_components;
  double exact[HP_MAX_COMPONENTS] = {0};
  HpShortest result = {{0}};

  function->encode(packed, amber, exact);
  for (int decimals = 0; decimals <= HP_NUMBER_MAX_DECIMALS; decimals++) {
    for (int i = 0; i < n; i++) {
      result.values[i] = hp_number_round(exact[i], decimals);
      result.decimals[i] = decimals;
    }
    if (reads_back(&target, result.values))
      break;
  }

  /* Shortening one number can make room in another, so go round until all have settled. */
  int index = n - 1;
  int n_settled = 0;
  while (n_settled < n) {
    gboolean moved = shorten(&target, &result, index, exact[index]);

    n_settled = moved ? 1 : n_settled + 1;
    index = index > 0 ? index - 1 : n - 1;
  }

  for (int i = 0; i < n; i++)
    if (function->components[i].kind == HP_COMPONENT_HUE && result.values[i] >= 360)
      result.values[i] = 0;
  return result;
}

int hp_shortest_count_decimals(guint8 level)
{
  int decimals = 0;

  while (hp_quantize(hp_number_round(level / 255.0, decimals)) != level)
    decimals++;
  return decimals;
}
