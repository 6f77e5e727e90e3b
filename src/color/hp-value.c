#include "hp-value.h"

#include "hp-gamut.h"
#include "hp-number.h"
#include "hp-rounding.h"
#include "hp-shortest.h"

#include <math.h>

/* Differences of a channel below this are the errors of arithmetic. */
#define NOISE 1e-12

/* Linear light below this is black. Cube roots would make a colour of it. */
#define FAINT 1e-15

static HpRgb decode(const HpValue *self)
{
  if (!self->space)
    return (HpRgb){self->numbers[0], self->numbers[1], self->numbers[2]};

  HpRgb rgb =
      self->space->decode(self->numbers, self->amber ? hp_rgb_unpack(self->amber) : (HpRgb){0});
  return hp_space_is_wide(self->space) ? rgb : hp_rgb_clamp(rgb);
}

void hp_value_simplify(HpValue *self)
{
  if (self->space != &hp_space_rgb || (self->alpha < 1 && !hp_rounding_keeps_level(self->alpha)))
    return;
  for (int i = 0; i < 3; i++)
    if (self->numbers[i] != (int)self->numbers[i])
      return;

  self->space = NULL;
  self->missing = 0;
  for (int i = 0; i < 3; i++)
    self->numbers[i] /= 255;
}

HpValue hp_value_with_alpha(HpValue self, double alpha)
{
  if (!self.space || (self.space->flags & HP_SPACE_OPAQUE && alpha < 1))
    self = hp_value_convert(&self, &hp_space_rgb, (HpRgb){0}, NULL);
  self.alpha = alpha;
  self.missing &= ~HP_MISSING_ALPHA;
  hp_value_simplify(&self);
  return self;
}

static HpRgb map_and_encode(HpRgb linear)
{
  return hp_rgb_clamp(hp_linear_to_rgb(hp_gamut_map(linear, NULL)));
}

HpColor hp_value_to_srgb(const HpValue *self)
{
  HpRgb rgb = decode(self);

  return (HpColor){hp_space_is_wide(self->space) ? map_and_encode(rgb) : rgb, self->alpha};
}

guint32 hp_value_pack(const HpValue *self, gboolean *mapped)
{
  HpRgb rgb = decode(self);
  guint32 packed =
      hp_space_is_wide(self->space) ? hp_linear_pack(hp_gamut_map(rgb, mapped)) : hp_rgb_pack(rgb);

  return packed << 8 | hp_quantize(self->alpha);
}

HpValue hp_value_round(const HpValue *self, gboolean *mapped)
{
  return hp_value_unpack(hp_value_pack(self, mapped));
}

gboolean hp_value_is_outside_srgb(const HpValue *self)
{
  return hp_space_is_wide(self->space) && hp_gamut_needs_mapping(decode(self));
}

HpRgb hp_value_to_linear(const HpValue *self)
{
  return hp_space_is_wide(self->space) ? decode(self) : hp_rgb_to_linear(decode(self));
}

/* Leaves no trace of hue or saturation in a grey, black or white. */
static HpRgb without_noise(HpRgb rgb)
{
  double max = hp_rgb_max(rgb);
  double grey = max < NOISE ? 0 : MIN(max, 1);

  return max - hp_rgb_min(rgb) < NOISE ? (HpRgb){grey, grey, grey} : rgb;
}

/* Returns whether the numbers are in range. Light that is brighter than white may not be. */
static gboolean encode_light(const HpSpace *space, HpRgb linear, double *numbers)
{
  gboolean is_black = hp_rgb_max(linear) < FAINT && hp_rgb_min(linear) > -FAINT;

  space->encode(is_black ? (HpRgb){0} : linear, (HpRgb){0}, numbers);
  for (int i = 0; i < space->n_components; i++) {
    const HpComponent *component = &space->components[i];
    double clamped = CLAMP(numbers[i], component->min, component->max);

    if (fabs(numbers[i] - clamped) > HP_TIE_BIAS && hp_gamut_needs_mapping(linear))
      return FALSE;
    numbers[i] = clamped;
  }
  return TRUE;
}

/* Returns whether the colour was mapped. */
static gboolean convert_precise(const HpValue *self, const HpSpace *space, HpRgb amber,
                                double *numbers)
{
  HpRgb linear = hp_space_is_wide(self->space) || hp_space_is_wide(space) ? hp_value_to_linear(self)
                                                                          : (HpRgb){0};
  gboolean outside = hp_gamut_needs_mapping(linear);
  gboolean fits = hp_space_is_wide(space) && encode_light(space, linear, numbers);

  if (fits && outside) {
    hp_rounding_keep_five_digits(space, NULL, amber, numbers);
    return FALSE;
  }

  HpRgb rgb = without_noise(hp_space_is_wide(self->space) ? map_and_encode(linear) : decode(self));
  guint32 packed = hp_rgb_pack(rgb);
  if (!hp_space_is_wide(space))
    space->encode(rgb, amber, numbers);
  else if (!fits)
    encode_light(space, hp_rgb_to_linear(rgb), numbers);
  hp_rounding_keep_five_digits(space, &packed, amber, numbers);
  return outside;
}

static void convert_plain(const HpValue *self, const HpSpace *space, HpRgb amber, double *numbers)
{
  if (space != &hp_space_rgb && space != &hp_space_vec3) {
    hp_shortest_find(space, hp_rgb_pack(decode(self)), amber, numbers);
    return;
  }
  /* In these two no channel depends on another, so nothing needs to be searched for. */
  for (int i = 0; i < 3; i++) {
    guint8 level = hp_quantize(self->numbers[i]);

    numbers[i] = space == &hp_space_rgb ? level : hp_rounding_shorten_level(level);
  }
}

HpValue hp_value_convert(const HpValue *self, const HpSpace *space, HpRgb amber, gboolean *mapped)
{
  HpValue result = {.space = space,
                    .alpha = self->alpha,
                    .amber = space->flags & HP_SPACE_AMBER ? hp_rgb_pack(amber) : 0};

  if (self->space == space && self->amber == result.amber)
    return *self;

  if (!self->space) {
    convert_plain(self, space, amber, result.numbers);
    result.alpha = self->alpha < 1 ? hp_rounding_shorten_level(hp_quantize(self->alpha)) : 1;
  } else if (convert_precise(self, space, amber, result.numbers) && mapped) {
    *mapped = TRUE;
  }
  return result;
}

HpValue hp_value_to_oklch(const HpValue *self)
{
  return hp_value_convert(self, &hp_space_oklch, (HpRgb){0}, NULL);
}

gboolean hp_value_equal(const HpValue *a, const HpValue *b)
{
  if (a->space != b->space)
    return FALSE;
  if (!a->space)
    return hp_value_pack(a, NULL) == hp_value_pack(b, NULL);

  for (int i = 0; i < a->space->n_components; i++)
    if (a->numbers[i] != b->numbers[i])
      return FALSE;
  return a->alpha == b->alpha && a->amber == b->amber && a->missing == b->missing;
}
