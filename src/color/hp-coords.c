#include "hp-coords.h"

#include <math.h>

/* Differences below this are rounding error, from which no hue or saturation is derived. */
#define NOISE 1e-9

HpColor hp_coords_get_color(const HpCoords *self)
{
  const double *c = self->values;

  return (HpColor){{c[HP_COORD_RED], c[HP_COORD_GREEN], c[HP_COORD_BLUE]}, c[HP_COORD_OPACITY]};
}

HpHsv hp_coords_get_hsv(const HpCoords *self)
{
  const double *c = self->values;

  return (HpHsv){c[HP_COORD_HUE], c[HP_COORD_SATURATION], c[HP_COORD_VALUE]};
}

static HpHsl get_hsl(const HpCoords *self)
{
  const double *c = self->values;

  return (HpHsl){c[HP_COORD_HUE], c[HP_COORD_HSL_SATURATION], c[HP_COORD_LIGHTNESS]};
}

static void store_rgb(HpCoords *self, HpRgb rgb)
{
  self->values[HP_COORD_RED] = hp_clamp_unit(rgb.r);
  self->values[HP_COORD_GREEN] = hp_clamp_unit(rgb.g);
  self->values[HP_COORD_BLUE] = hp_clamp_unit(rgb.b);
}

static void derive_hue(HpCoords *self)
{
  HpHsv hsv = hp_rgb_to_hsv(hp_coords_get_color(self).rgb);
  double moved = fabs(remainder(hsv.h - self->values[HP_COORD_HUE], 1));

  if (hsv.s * hsv.v > NOISE && moved > NOISE)
    self->values[HP_COORD_HUE] = hsv.h;
}

static void derive_hsv(HpCoords *self)
{
  HpHsv hsv = hp_rgb_to_hsv(hp_coords_get_color(self).rgb);

  self->values[HP_COORD_VALUE] = hsv.v;
  if (hsv.v > NOISE)
    self->values[HP_COORD_SATURATION] = hsv.s;
}

static void derive_hsl(HpCoords *self)
{
  HpHsl hsl = hp_rgb_to_hsl(hp_coords_get_color(self).rgb);

  self->values[HP_COORD_LIGHTNESS] = hsl.l;
  if (hsl.l > NOISE && hsl.l < 1 - NOISE)
    self->values[HP_COORD_HSL_SATURATION] = hsl.s;
}

static void derive_all(HpCoords *self)
{
  derive_hue(self);
  derive_hsv(self);
  derive_hsl(self);
}

HpCoords hp_coords_with(HpCoords self, HpCoord coord, double value)
{
  value = hp_clamp_unit(value);
  if (value == self.values[coord])
    return self;
  self.values[coord] = value;

  switch (coord) {
  case HP_COORD_RED:
  case HP_COORD_GREEN:
  case HP_COORD_BLUE:
    derive_all(&self);
    break;
  case HP_COORD_HUE:
    store_rgb(&self, hp_hsv_to_rgb(hp_coords_get_hsv(&self)));
    break;
  case HP_COORD_SATURATION:
  case HP_COORD_VALUE:
    store_rgb(&self, hp_hsv_to_rgb(hp_coords_get_hsv(&self)));
    derive_hsl(&self);
    break;
  case HP_COORD_HSL_SATURATION:
  case HP_COORD_LIGHTNESS:
    store_rgb(&self, hp_hsl_to_rgb(get_hsl(&self)));
    derive_hsv(&self);
    break;
  default:
    break;
  }
  return self;
}

HpCoords hp_coords_with_color(HpCoords self, HpColor color)
{
  store_rgb(&self, color.rgb);
  self.values[HP_COORD_OPACITY] = hp_clamp_unit(color.alpha);
  derive_all(&self);
  return self;
}

gboolean hp_coords_are_alike(const HpCoords *a, const HpCoords *b)
{
  for (int i = 0; i < HP_N_COORDS; i++)
    if (fabs(a->values[i] - b->values[i]) > NOISE)
      return FALSE;
  return TRUE;
}
