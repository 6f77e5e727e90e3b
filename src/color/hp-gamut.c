#include "hp-gamut.h"

#include <math.h>

#define JUST_NOTICEABLE 0.02
#define CHROMA_TOLERANCE 0.0001
#define NOISE 1e-9
/* A third of a level. A hue of two decimals passes this near to blue, whose tip is very thin. */
#define GRAZE 1e-4
#define HALVINGS 40
#define PATH_STEPS 400

/* k[0] + k[1] x + k[2] x² + k[3] x³ */
typedef struct {
  double k[4];
} Cubic;

static HpRgb in_primaries(HpGamut self, HpRgb linear)
{
  return self == HP_GAMUT_P3 ? hp_linear_to_p3(linear) : linear;
}

/* The tolerance is in proportion, as light is very faint near black. */
static gboolean is_within(HpGamut self, HpRgb linear, double tolerance)
{
  HpRgb own = in_primaries(self, linear);
  double most = hp_rgb_max(own);

  return hp_rgb_min(own) >= -tolerance * fabs(most) && most <= 1 + tolerance;
}

gboolean hp_gamut_contains(HpGamut self, HpRgb linear)
{
  return is_within(self, linear, NOISE);
}

static HpLab scale_chroma(HpLab unit, double chroma)
{
  return (HpLab){unit.l, chroma * unit.a, chroma * unit.b};
}

/* The cubic that has these values at 0, 1, -1 and 2. */
static Cubic fit_cubic(double at_0, double at_1, double at_minus_1, double at_2)
{
  double square = (at_1 + at_minus_1) / 2 - at_0;
  double odd = (at_1 - at_minus_1) / 2;
  double cube = (at_2 - at_0 - 4 * square - 2 * odd) / 6;

  return (Cubic){{at_0, odd - cube, square, cube}};
}

static double evaluate(const Cubic *cubic, double x)
{
  return cubic->k[0] + x * (cubic->k[1] + x * (cubic->k[2] + x * cubic->k[3]));
}

/* Splits 0…`end` at the turning points, into three stretches that may be empty. */
static void split_at_turns(const Cubic *cubic, double end, double bounds[4])
{
  const double *k = cubic->k;
  double root = sqrt(fmax(k[2] * k[2] - 3 * k[3] * k[1], 0));
  double sum = -k[2] - copysign(root, k[2]);
  /* fmin() and fmax() pass over the NaN of a division by zero. */
  double first = fmin(fmax(sum / (3 * k[3]), 0), end);
  double second = fmin(fmax(k[1] / sum, 0), end);

  bounds[0] = 0;
  bounds[1] = MIN(first, second);
  bounds[2] = MAX(first, second);
  bounds[3] = end;
}

/* Where a cubic that does not turn between `low` and `high` passes `level`, or 0. Of the two
 * numbers that enclose the place, it gives the one whose value is from 0 to 1. */
static double find_crossing(const Cubic *cubic, double level, double low, double high)
{
  gboolean rising = evaluate(cubic, low) < level;

  if (rising == (evaluate(cubic, high) < level))
    return 0;
  for (int i = 0; i < HALVINGS; i++) {
    double middle = (low + high) / 2;

    if (rising == (evaluate(cubic, middle) < level))
      low = middle;
    else
      high = middle;
  }
  return rising == (level > 0) ? low : high;
}

/* Each channel is a cubic in chroma, and the edge is where one of them reaches 0 or 1. A plain
 * bisection would miss the deepest blues, as their chroma leaves sRGB and then enters it again. */
double hp_gamut_find_most_chroma(HpGamut self, double lightness, double hue)
{
  static const double samples[] = {0, 1, -1, 2};
  HpLab unit = hp_lch_to_lab((HpLch){lightness, 1, hue});
  HpRgb at[G_N_ELEMENTS(samples)];
  double most = 0;

  if (lightness <= 0 || lightness >= 1)
    return 0;
  for (gsize i = 0; i < G_N_ELEMENTS(samples); i++)
    at[i] = in_primaries(self, hp_oklab_to_linear(scale_chroma(unit, samples[i])));

  Cubic channels[] = {fit_cubic(at[0].r, at[1].r, at[2].r, at[3].r),
                      fit_cubic(at[0].g, at[1].g, at[2].g, at[3].g),
                      fit_cubic(at[0].b, at[1].b, at[2].b, at[3].b)};
  for (const Cubic *channel = channels; channel < channels + G_N_ELEMENTS(channels); channel++) {
    double bounds[4];

    split_at_turns(channel, HP_FULL_CHROMA, bounds);
    for (int stretch = 0; stretch < 3; stretch++) {
      for (int level = 0; level <= 1; level++) {
        double chroma = find_crossing(channel, level, bounds[stretch], bounds[stretch + 1]);

        if (chroma > most && is_within(self, hp_oklab_to_linear(scale_chroma(unit, chroma)), GRAZE))
          most = chroma;
      }
    }
  }
  return most;
}

int hp_gamut_find_stretches(HpGamut self, HpLch from, HpLch to, HpStretch found[HP_MAX_STRETCHES])
{
  gboolean was_inside = FALSE;
  int count = 0;

  for (int i = 0; i <= PATH_STEPS; i++) {
    double place = (double)i / PATH_STEPS;
    HpLch color = {from.l + (to.l - from.l) * place, from.c + (to.c - from.c) * place,
                   from.h + (to.h - from.h) * place};
    gboolean inside = hp_gamut_contains(self, hp_oklch_to_linear(color.l, color.c, color.h));

    if (inside && !was_inside && count < HP_MAX_STRETCHES)
      found[count++].from = place;
    if (inside)
      found[count - 1].to = place;
    was_inside = inside;
  }
  return count;
}

/* CSS's search: the most chroma whose clipped form is not noticeably different from it. */
static HpRgb reduce_chroma(HpRgb linear)
{
  HpLab origin = hp_linear_to_oklab(linear);
  HpLch polar = hp_lab_to_lch(origin);
  HpRgb clipped = hp_rgb_clamp(linear);
  gboolean low_is_inside = TRUE;
  double low = 0;
  double high = polar.c;

  if (origin.l >= 1 - HP_TIE_BIAS)
    return (HpRgb){1, 1, 1};
  if (origin.l <= HP_TIE_BIAS)
    return (HpRgb){0, 0, 0};
  if (hp_lab_distance(hp_linear_to_oklab(clipped), origin) < JUST_NOTICEABLE)
    return clipped;

  HpLab unit = hp_lch_to_lab((HpLch){polar.l, 1, polar.h});
  while (high - low > CHROMA_TOLERANCE) {
    double chroma = (low + high) / 2;
    HpLab oklab = scale_chroma(unit, chroma);
    HpRgb light = hp_oklab_to_linear(oklab);

    if (low_is_inside && hp_rgb_min(light) >= 0 && hp_rgb_max(light) <= 1) {
      low = chroma;
      continue;
    }

    clipped = hp_rgb_clamp(light);
    double difference = hp_lab_distance(hp_linear_to_oklab(clipped), oklab);
    if (difference >= JUST_NOTICEABLE) {
      high = chroma;
    } else if (JUST_NOTICEABLE - difference < CHROMA_TOLERANCE) {
      break;
    } else {
      low_is_inside = FALSE;
      low = chroma;
    }
  }
  return clipped;
}

gboolean hp_gamut_needs_mapping(HpRgb linear)
{
  const double *light = hp_srgb_get_half_levels();

  return hp_rgb_min(linear) < light[-1] || hp_rgb_max(linear) > light[511];
}

HpRgb hp_gamut_map(HpRgb linear, gboolean *mapped)
{
  if (hp_gamut_needs_mapping(linear)) {
    linear = reduce_chroma(linear);
    if (mapped)
      *mapped = TRUE;
  }
  return linear;
}
