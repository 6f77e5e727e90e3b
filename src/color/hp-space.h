/* The spaces that a colour can be given in, such as hsl() and oklch(): what their numbers mean.
 * The parser and the notations share them, which is how what is written reads back. */
#pragma once

#include "hp-color.h"

#define HP_MAX_COMPONENTS 4

typedef enum {
  HP_COMPONENT_NUMBER,
  HP_COMPONENT_PERCENT, /* written with a percent sign */
  HP_COMPONENT_HUE,     /* in degrees */
} HpComponentKind;

typedef struct {
  HpComponentKind kind;
  int decimals; /* the most that a number converted from another space gets */
  double full;  /* the number that 100% stands for */
  double min;
  double max;
} HpComponent;

typedef enum {
  HP_SPACE_CSS = 1 << 0,      /* CSS has it, and clamps numbers out of range */
  HP_SPACE_WIDE = 1 << 1,     /* it reaches beyond sRGB */
  HP_SPACE_OPAQUE = 1 << 2,   /* it has no opacity */
  HP_SPACE_IN_COLOR = 1 << 3, /* it is named inside color() */
  HP_SPACE_LISTED = 1 << 4,   /* it is written with commas */
  HP_SPACE_AMBER = 1 << 5,    /* its colours depend on the amber emitter's */
} HpSpaceFlags;

typedef struct {
  const char *name;
  guint flags;
  int n_components;
  const HpComponent *components;
  /* To and from linear light in a wide space, and encoded sRGB in any other. `encode` is NULL
   * where nothing is converted into the space. */
  HpRgb (*decode)(const double *numbers, HpRgb amber);
  void (*encode)(HpRgb rgb, HpRgb amber, double *numbers);
  const char *alpha_name; /* of a listed function with opacity, such as "rgba" */
} HpSpace;

/* FALSE for NULL, the space of a plain value. */
static inline gboolean hp_space_is_wide(const HpSpace *self)
{
  return self && self->flags & HP_SPACE_WIDE;
}

/* Makes 0 of a hue that was rounded up to 360. */
static inline void hp_space_wrap_hue(const HpSpace *self, double *numbers)
{
  for (int i = 0; i < self->n_components; i++)
    if (self->components[i].kind == HP_COMPONENT_HUE && numbers[i] >= 360)
      numbers[i] = 0;
}

extern const HpSpace hp_space_rgb;
extern const HpSpace hp_space_vec3;
extern const HpSpace hp_space_hsl;
extern const HpSpace hp_space_hsv;
extern const HpSpace hp_space_hwb;
extern const HpSpace hp_space_cmyk;
extern const HpSpace hp_space_lab;
extern const HpSpace hp_space_lch;
extern const HpSpace hp_space_oklab;
extern const HpSpace hp_space_oklch;

/* Those of color(). */
extern const HpSpace hp_space_xyz;
extern const HpSpace hp_space_xyz_d50;
extern const HpSpace hp_space_srgb;
extern const HpSpace hp_space_srgb_linear;
extern const HpSpace hp_space_p3;
extern const HpSpace hp_space_p3_linear;
extern const HpSpace hp_space_a98;
extern const HpSpace hp_space_prophoto;
extern const HpSpace hp_space_rec2020;
