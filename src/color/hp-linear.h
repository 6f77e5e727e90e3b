/* Linear light, and its conversions to the colorimetric spaces of CSS Color 4.
 *
 * `linear` is linear-light sRGB, unbounded. CIE Lab is D50 with L from 0 to 100; Oklab has L
 * from 0 to 1. Hue is in turns. */
#pragma once

#include "hp-color.h"

#define HP_LAB_EPSILON (216.0 / 24389)
#define HP_LAB_KAPPA (24389.0 / 27)

/* Chroma below this is rounding error on a grey. */
#define HP_GREY_CHROMA 1e-9

typedef struct {
  double x, y, z;
} HpXyz;

typedef struct {
  double l, a, b;
} HpLab;

typedef struct {
  double l, c, h;
} HpLch;

/* The sRGB transfer curve, mirrored for negative values. */
double hp_srgb_decode(double encoded);
double hp_srgb_encode(double linear);
HpRgb hp_rgb_to_linear(HpRgb rgb);
HpRgb hp_linear_to_rgb(HpRgb linear);

/* How a screen shows light that may be beyond it: dimmed until no channel is above 1, so that the
 * hue holds, with any that is negative cut off. */
HpRgb hp_linear_to_preview(HpRgb linear);

/* A table of hp_srgb_decode(i / 510.0), for i from -1 to 511: even entries are the 8-bit levels,
 * odd ones the borders between them. */
const double *hp_srgb_get_half_levels(void);

/* hp_rgb_to_linear() of 0xRRGGBB, from that table. */
HpRgb hp_packed_to_linear(guint32 packed);

/* The reverse: hp_rgb_pack() of hp_linear_to_rgb(), with no powers to work out. */
guint32 hp_linear_pack(HpRgb linear);

HpRgb hp_rgb_transform(const double matrix[3][3], HpRgb rgb);

double hp_linear_luminance(HpRgb linear);

HpXyz hp_linear_to_xyz(HpRgb linear); /* D65 */
HpRgb hp_xyz_to_linear(HpXyz xyz);
HpRgb hp_xyz_d50_to_linear(HpXyz xyz);

/* The same light in the primaries of Display P3. */
HpRgb hp_linear_to_p3(HpRgb linear);
HpRgb hp_p3_to_linear(HpRgb p3);

HpLab hp_linear_to_lab(HpRgb linear);
HpRgb hp_lab_to_linear(HpLab lab);
HpRgb hp_lab_d65_to_linear(HpLab lab); /* the others are D50, as in CSS */
HpLab hp_linear_to_oklab(HpRgb linear);
HpRgb hp_oklab_to_linear(HpLab oklab);
HpRgb hp_oklch_to_linear(double lightness, double chroma, double hue);

/* Polar forms, of either kind of Lab. A grey has hue 0. */
HpLch hp_lab_to_lch(HpLab lab);
HpLab hp_lch_to_lab(HpLch lch);
double hp_lab_distance(HpLab a, HpLab b);

/* Either Lab of 0xRRGGBB, quickly, and good to 13 digits. */
HpLab hp_packed_estimate_lab(guint32 packed);
HpLab hp_packed_estimate_oklab(guint32 packed);

/* How a Lab becomes light. Its numbers give three roots, whose cubes are mixed. In CIE Lab a cube
 * below HP_LAB_EPSILON gives way to a straight line. */
typedef struct {
  HpRgb black;    /* the roots where the numbers are 0 */
  HpRgb roots[3]; /* what a unit of each number adds to them */
  HpRgb light[3]; /* what a unit of each cube gives */
} HpLabRecipe;

HpLabRecipe hp_lab_get_recipe(void);
HpLabRecipe hp_oklab_get_recipe(void);
