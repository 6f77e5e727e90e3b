#include "hp-contrast.h"

#include "hp-gamut.h"
#include "hp-i18n.h"
#include "hp-number.h"

#include <math.h>

const HpContrastLevel hp_contrast_levels[HP_N_CONTRAST_LEVELS] = {
    {"AA", "AA", 4.5},
    {"AA-large", N_("AA Large Text"), 3},
    {"AAA", "AAA", 7},
    {"AAA-large", N_("AAA Large Text"), 4.5},
};

static HpColor as_written(HpColor color)
{
  return hp_color_unpack(hp_color_pack(color));
}

HpPair hp_contrast_composite(HpColor text, HpColor background)
{
  HpRgb behind = hp_color_over(as_written(background), (HpRgb){1, 1, 1});

  return (HpPair){hp_color_over(as_written(text), behind), behind};
}

double hp_contrast_ratio(HpColor text, HpColor background)
{
  HpPair pair = hp_contrast_composite(text, background);
  double first = hp_linear_luminance(hp_rgb_to_linear(pair.text)) + 0.05;
  double second = hp_linear_luminance(hp_rgb_to_linear(pair.background)) + 0.05;

  return first > second ? first / second : second / first;
}

void hp_contrast_append_ratio(GString *out, double ratio)
{
  hp_number_append_fixed(out, floor(ratio * 1000 + HP_TIE_BIAS) / 1000, 3);
}

gboolean hp_contrast_find_passing(HpColor text, HpColor background, double ratio, HpColor *found)
{
  guint32 packed = hp_rgb_pack(text.rgb);
  HpHsv hsv = hp_rgb_to_hsv(hp_rgb_unpack(packed));
  HpLab origin = hp_linear_to_oklab(hp_packed_to_linear(packed));
  double least = G_MAXDOUBLE;

  /* Its largest and smallest channels fix a colour of a given hue, so all can be tried. */
  for (int max = 0; max <= 255; max++) {
    for (int min = hsv.s > 0 ? 0 : max; min <= max; min++) {
      guint32 candidate = hp_rgb_pack(hp_hwb_to_rgb((HpHwb){hsv.h, min / 255.0, 1 - max / 255.0}));
      double distance = hp_lab_distance(origin, hp_linear_to_oklab(hp_packed_to_linear(candidate)));
      HpColor color = {hp_rgb_unpack(candidate), text.alpha};

      if (distance < least && hp_contrast_ratio(color, background) >= ratio) {
        least = distance;
        *found = color;
      }
    }
  }
  return least < G_MAXDOUBLE;
}

/* Near either end of lightness, a trace of chroma leaves a colour one level short of it. */
static gboolean find_passing_end(HpValue oklch, HpColor background, double ratio, HpValue *found)
{
  oklch.numbers[1] = 0;
  oklch.missing &= ~1;
  for (int lightness = 0; lightness <= 1; lightness++) {
    oklch.numbers[0] = lightness;
    if (hp_contrast_ratio(hp_value_to_srgb(&oklch), background) >= ratio) {
      *found = oklch;
      return TRUE;
    }
  }
  return FALSE;
}

static gboolean find_passing_lightness(const HpValue *text, HpColor background, double ratio,
                                       HpValue *found)
{
  HpValue origin = hp_value_to_oklch(text);
  gboolean inside = !hp_value_is_outside_srgb(text);
  double least = G_MAXDOUBLE;

  for (int thousandths = 0; thousandths <= 1000; thousandths++) {
    HpValue color = origin;
    double *lch = color.numbers;

    lch[0] = thousandths / 1000.0;
    color.missing &= ~1;
    if (inside && hp_value_is_outside_srgb(&color))
      lch[1] =
          hp_number_round_down(hp_gamut_find_most_chroma(HP_GAMUT_SRGB, lch[0], lch[2] / 360), 3);

    double distance = fabs(lch[0] - origin.numbers[0]);
    if (distance < least && hp_contrast_ratio(hp_value_to_srgb(&color), background) >= ratio) {
      least = distance;
      *found = color;
    }
  }
  return least < G_MAXDOUBLE || find_passing_end(origin, background, ratio, found);
}

gboolean hp_contrast_fix(const HpValue *text, HpColor background, double ratio, HpValue *found)
{
  HpColor color;

  if (hp_space_is_wide(text->space))
    return find_passing_lightness(text, background, ratio, found);
  if (!hp_contrast_find_passing(hp_value_to_srgb(text), background, ratio, &color))
    return FALSE;
  *found = hp_value_plain(color);
  return TRUE;
}

/* Both searches try black and white, and every other colour's luminance lies between theirs. */
gboolean hp_contrast_can_fix(double alpha, HpColor background, double ratio)
{
  return hp_contrast_ratio((HpColor){{0, 0, 0}, alpha}, background) >= ratio ||
         hp_contrast_ratio((HpColor){{1, 1, 1}, alpha}, background) >= ratio;
}
