#include "hp-space.h"

#include "hp-gamut.h"

#include <math.h>

/* Stands in for no bound, and keeps cubes and powers finite. */
#define FAR 1e6

#define HUE                                                                                        \
  {                                                                                                \
    HP_COMPONENT_HUE, 4, 360, -FAR, FAR                                                            \
  }
#define PERCENT(max)                                                                               \
  {                                                                                                \
    HP_COMPONENT_PERCENT, 4, 100, 0, max                                                           \
  }
#define UP_TO(full, decimals)                                                                      \
  {                                                                                                \
    HP_COMPONENT_NUMBER, decimals, full, 0, full                                                   \
  }
#define POSITIVE(full, decimals)                                                                   \
  {                                                                                                \
    HP_COMPONENT_NUMBER, decimals, full, 0, FAR                                                    \
  }
#define SIGNED(full, decimals)                                                                     \
  {                                                                                                \
    HP_COMPONENT_NUMBER, decimals, full, -FAR, FAR                                                 \
  }

static const HpComponent bytes[] = {UP_TO(255, 4), UP_TO(255, 4), UP_TO(255, 4)};
static const HpComponent fractions[] = {UP_TO(1, 6), UP_TO(1, 6), UP_TO(1, 6)};
static const HpComponent encoded[] = {SIGNED(1, 6), SIGNED(1, 6), SIGNED(1, 6)};
static const HpComponent light[] = {SIGNED(1, 8), SIGNED(1, 8), SIGNED(1, 8)};
static const HpComponent inks[] = {PERCENT(100), PERCENT(100), PERCENT(100), PERCENT(100)};
static const HpComponent cylinder[] = {HUE, PERCENT(100), PERCENT(100)};
static const HpComponent hwb_parts[] = {HUE, PERCENT(FAR), PERCENT(FAR)};
static const HpComponent lab_parts[] = {UP_TO(100, 4), SIGNED(125, 4), SIGNED(125, 4)};
static const HpComponent lch_parts[] = {UP_TO(100, 4), POSITIVE(150, 4), HUE};
static const HpComponent oklab_parts[] = {UP_TO(1, 6), SIGNED(HP_FULL_CHROMA, 7),
                                          SIGNED(HP_FULL_CHROMA, 7)};
static const HpComponent oklch_parts[] = {UP_TO(1, 6), POSITIVE(HP_FULL_CHROMA, 7), HUE};

static double to_turns(double degrees)
{
  return (fabs(degrees) < 360 ? degrees : fmod(degrees, 360)) / 360;
}

static void store(double *values, double first, double second, double third)
{
  values[0] = first;
  values[1] = second;
  values[2] = third;
}

static HpRgb decode_rgb(const double *v, HpRgb amber)
{
  return (HpRgb){v[0] / 255, v[1] / 255, v[2] / 255};
}

static void encode_rgb(HpRgb rgb, HpRgb amber, double *v)
{
  store(v, rgb.r * 255, rgb.g * 255, rgb.b * 255);
}

static HpRgb decode_as_is(const double *v, HpRgb amber)
{
  return (HpRgb){v[0], v[1], v[2]};
}

static void encode_as_is(HpRgb rgb, HpRgb amber, double *v)
{
  store(v, rgb.r, rgb.g, rgb.b);
}

static HpRgb decode_hsl(const double *v, HpRgb amber)
{
  return hp_hsl_to_rgb((HpHsl){to_turns(v[0]), v[1] / 100, v[2] / 100});
}

static void encode_hsl(HpRgb rgb, HpRgb amber, double *v)
{
  HpHsl hsl = hp_rgb_to_hsl(rgb);
  store(v, hsl.h * 360, hsl.s * 100, hsl.l * 100);
}

static HpRgb decode_hsv(const double *v, HpRgb amber)
{
  return hp_hsv_to_rgb((HpHsv){to_turns(v[0]), v[1] / 100, v[2] / 100});
}

static void encode_hsv(HpRgb rgb, HpRgb amber, double *v)
{
  HpHsv hsv = hp_rgb_to_hsv(rgb);
  store(v, hsv.h * 360, hsv.s * 100, hsv.v * 100);
}

static HpRgb decode_hwb(const double *v, HpRgb amber)
{
  return hp_hwb_to_rgb((HpHwb){to_turns(v[0]), v[1] / 100, v[2] / 100});
}

static void encode_hwb(HpRgb rgb, HpRgb amber, double *v)
{
  HpHwb hwb = hp_rgb_to_hwb(rgb);
  store(v, hwb.h * 360, hwb.w * 100, hwb.b * 100);
}

static HpRgb decode_lab(const double *v, HpRgb amber)
{
  return hp_lab_to_linear((HpLab){v[0], v[1], v[2]});
}

static void encode_lab(HpRgb linear, HpRgb amber, double *v)
{
  HpLab lab = hp_linear_to_lab(linear);
  store(v, lab.l, lab.a, lab.b);
}

static HpRgb decode_lch(const double *v, HpRgb amber)
{
  return hp_lab_to_linear(hp_lch_to_lab((HpLch){v[0], v[1], to_turns(v[2])}));
}

static void encode_lch(HpRgb linear, HpRgb amber, double *v)
{
  HpLch lch = hp_lab_to_lch(hp_linear_to_lab(linear));
  store(v, lch.l, lch.c, lch.h * 360);
}

static HpRgb decode_oklab(const double *v, HpRgb amber)
{
  return hp_oklab_to_linear((HpLab){v[0], v[1], v[2]});
}

static void encode_oklab(HpRgb linear, HpRgb amber, double *v)
{
  HpLab lab = hp_linear_to_oklab(linear);
  store(v, lab.l, lab.a, lab.b);
}

static HpRgb decode_oklch(const double *v, HpRgb amber)
{
  return hp_oklch_to_linear(v[0], v[1], to_turns(v[2]));
}

static void encode_oklch(HpRgb linear, HpRgb amber, double *v)
{
  HpLch lch = hp_lab_to_lch(hp_linear_to_oklab(linear));
  store(v, lch.l, lch.c, lch.h * 360);
}

static HpRgb decode_cmyk(const double *v, HpRgb amber)
{
  return hp_cmyk_to_rgb((HpCmyk){v[0] / 100, v[1] / 100, v[2] / 100, v[3] / 100});
}

static void encode_cmyk(HpRgb rgb, HpRgb amber, double *v)
{
  HpCmyk cmyk = hp_rgb_to_cmyk(rgb);
  store(v, cmyk.c * 100, cmyk.m * 100, cmyk.y * 100);
  v[3] = cmyk.k * 100;
}

static HpRgb decode_xyz(const double *v, HpRgb amber)
{
  return hp_xyz_to_linear((HpXyz){v[0], v[1], v[2]});
}

static void encode_xyz(HpRgb linear, HpRgb amber, double *v)
{
  HpXyz xyz = hp_linear_to_xyz(linear);
  store(v, xyz.x, xyz.y, xyz.z);
}

static HpRgb decode_xyz_d50(const double *v, HpRgb amber)
{
  return hp_xyz_d50_to_linear((HpXyz){v[0], v[1], v[2]});
}

static HpRgb decode_srgb(const double *v, HpRgb amber)
{
  return hp_rgb_to_linear(decode_as_is(v, amber));
}

/* The other RGB spaces of color(): a transfer curve, mirrored at 0, and a matrix to XYZ. */
static HpXyz wide_to_xyz(const double *v, double (*curve)(double), const double matrix[3][3])
{
  HpRgb linear = {copysign(curve(fabs(v[0])), v[0]), copysign(curve(fabs(v[1])), v[1]),
                  copysign(curve(fabs(v[2])), v[2])};
  HpRgb xyz = hp_rgb_transform(matrix, linear);

  return (HpXyz){xyz.r, xyz.g, xyz.b};
}

static HpRgb decode_p3(const double *v, HpRgb amber)
{
  return hp_p3_to_linear(hp_rgb_to_linear(decode_as_is(v, amber)));
}

static void encode_p3(HpRgb linear, HpRgb amber, double *v)
{
  encode_as_is(hp_linear_to_rgb(hp_linear_to_p3(linear)), amber, v);
}

static HpRgb decode_p3_linear(const double *v, HpRgb amber)
{
  return hp_p3_to_linear(decode_as_is(v, amber));
}

static double a98_curve(double x)
{
  return pow(x, 563.0 / 256);
}

static HpRgb decode_a98(const double *v, HpRgb amber)
{
  static const double matrix[3][3] = {
      {0.5766690429101305, 0.1855582379065463, 0.1882286462349947},
      {0.2973449752505360, 0.6273635662554661, 0.0752914584939979},
      {0.0270313613864123, 0.0706888525358272, 0.9913375368376388},
  };
  return hp_xyz_to_linear(wide_to_xyz(v, a98_curve, matrix));
}

static double prophoto_curve(double x)
{
  return x <= 1.0 / 32 ? x / 16 : pow(x, 1.8);
}

static HpRgb decode_prophoto(const double *v, HpRgb amber)
{
  static const double matrix[3][3] = {
      {0.7977666449006423, 0.1351812974005331, 0.0313477341283922},
      {0.2880748288194013, 0.7118352342418731, 0.0000899369387256},
      {0, 0, 0.8251046025104602},
  };
  return hp_xyz_d50_to_linear(wide_to_xyz(v, prophoto_curve, matrix));
}

/* CSS takes the display's curve, BT.1886, and not the camera's. */
static double rec2020_curve(double x)
{
  return pow(x, 2.4);
}

static HpRgb decode_rec2020(const double *v, HpRgb amber)
{
  static const double matrix[3][3] = {
      {0.6369580483012914, 0.1446169035862083, 0.1688809751641721},
      {0.2627002120112671, 0.6779980715188708, 0.0593017164698620},
      {0, 0.0280726930490874, 1.0609850577107910},
  };
  return hp_xyz_to_linear(wide_to_xyz(v, rec2020_curve, matrix));
}

#define LISTED HP_SPACE_LISTED
#define CSS HP_SPACE_CSS
#define WIDE (CSS | HP_SPACE_WIDE)
#define IN_COLOR (WIDE | HP_SPACE_IN_COLOR)

const HpSpace hp_space_rgb = {"rgb", CSS | LISTED, 3, bytes, decode_rgb, encode_rgb, "rgba"};
const HpSpace hp_space_vec3 = {"vec3", LISTED, 3, fractions, decode_as_is, encode_as_is, "vec4"};
const HpSpace hp_space_hsl = {"hsl", CSS | LISTED, 3, cylinder, decode_hsl, encode_hsl, "hsla"};
const HpSpace hp_space_hsv = {"hsv", LISTED, 3, cylinder, decode_hsv, encode_hsv, "hsva"};
const HpSpace hp_space_hwb = {"hwb", CSS, 3, hwb_parts, decode_hwb, encode_hwb};
const HpSpace hp_space_cmyk = {"cmyk", LISTED | HP_SPACE_OPAQUE, 4, inks, decode_cmyk, encode_cmyk};
const HpSpace hp_space_lab = {"lab", WIDE, 3, lab_parts, decode_lab, encode_lab};
const HpSpace hp_space_lch = {"lch", WIDE, 3, lch_parts, decode_lch, encode_lch};
const HpSpace hp_space_oklab = {"oklab", WIDE, 3, oklab_parts, decode_oklab, encode_oklab};
const HpSpace hp_space_oklch = {"oklch", WIDE, 3, oklch_parts, decode_oklch, encode_oklch};

const HpSpace hp_space_xyz = {"xyz-d65", IN_COLOR, 3, light, decode_xyz, encode_xyz};
const HpSpace hp_space_xyz_d50 = {"xyz-d50", IN_COLOR, 3, light, decode_xyz_d50};
const HpSpace hp_space_srgb = {"srgb", IN_COLOR, 3, encoded, decode_srgb};
const HpSpace hp_space_srgb_linear = {"srgb-linear", IN_COLOR, 3, light, decode_as_is};
const HpSpace hp_space_p3 = {"display-p3", IN_COLOR, 3, encoded, decode_p3, encode_p3};
const HpSpace hp_space_p3_linear = {"display-p3-linear", IN_COLOR, 3, light, decode_p3_linear};
const HpSpace hp_space_a98 = {"a98-rgb", IN_COLOR, 3, encoded, decode_a98};
const HpSpace hp_space_prophoto = {"prophoto-rgb", IN_COLOR, 3, encoded, decode_prophoto};
const HpSpace hp_space_rec2020 = {"rec2020", IN_COLOR, 3, encoded, decode_rec2020};
