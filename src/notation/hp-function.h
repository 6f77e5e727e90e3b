/* Colour functions such as hsl() and oklch(): what their numbers mean. The parser and the
 * notations share this table, which is how what is written reads back. */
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
  double full; /* the number that 100% stands for */
  double min;
  double max;
} HpComponent;

typedef enum {
  HP_FUNCTION_CSS = 1 << 0,      /* clamps numbers out of range; the others refuse them */
  HP_FUNCTION_LINEAR = 1 << 1,   /* decodes to linear light, which may lie outside sRGB */
  HP_FUNCTION_OPAQUE = 1 << 2,   /* has no opacity */
  HP_FUNCTION_IN_COLOR = 1 << 3, /* a space named inside color() */
} HpFunctionFlags;

typedef struct {
  const char *name;
  guint flags;
  int n_components;
  const HpComponent *components;
  HpRgb (*decode)(const double *values, HpRgb amber);
  /* From 0xRRGGBB. NULL for functions that are only read. */
  void (*encode)(guint32 packed, HpRgb amber, double *values);
} HpFunction;

typedef enum {
  HP_FUNCTION_RGB,
  HP_FUNCTION_HSL,
  HP_FUNCTION_HSV,
  HP_FUNCTION_HWB,
  HP_FUNCTION_LAB,
  HP_FUNCTION_LCH,
  HP_FUNCTION_OKLAB,
  HP_FUNCTION_OKLCH,
  HP_FUNCTION_CMYK,
  HP_FUNCTION_RGBY,
  HP_FUNCTION_VEC3,
  HP_FUNCTION_XYZ,
} HpFunctionId;

const HpFunction *hp_function_get(HpFunctionId id);

/* By lower-case name or alias, among the functions or among the spaces of color(). */
const HpFunction *hp_function_find(const char *name, gsize length, gboolean in_color);

/* The names of the spaces of color(), joined by commas. */
char *hp_function_list_spaces(void);
