#include "hp-linear.h"

#include "hp-estimate.h"

#include <math.h>

/* The matrices and constants are those of CSS Color 4. */
static const double linear_to_xyz[3][3] = {
    {506752.0 / 1228815, 87881.0 / 245763, 12673.0 / 70218},
    {87098.0 / 409605, 175762.0 / 245763, 12673.0 / 175545},
    {7918.0 / 409605, 87881.0 / 737289, 1001167.0 / 1053270},
};
static const double xyz_to_linear[3][3] = {
    {12831.0 / 3959, -329.0 / 214, -1974.0 / 3959},
    {-851781.0 / 878810, 1648619.0 / 878810, 36519.0 / 878810},
    {705.0 / 12673, -2585.0 / 12673, 705.0 / 667},
};
static const double d65_to_d50[3][3] = {
    {1.0479297925449969, 0.022946870601609652, -0.05019226628920524},
    {0.02962780877005599, 0.9904344267538799, -0.017073799063418826},
    {-0.009243040646204504, 0.015055191490298152, 0.7518742814281371},
};
static const double d50_to_d65[3][3] = {
    {0.955473421488075, -0.02309845494876471, 0.06325924320057072},
    {-0.0283697093338637, 1.0099953980813041, 0.021041441191917323},
    {0.012314014864481998, -0.020507649298898964, 1.330365926242124},
};
static const HpXyz d50_white = {0.3457 / 0.3585, 1, (1 - 0.3457 - 0.3585) / 0.3585};

static const double p3_to_xyz[3][3] = {
    {0.4865709486482162, 0.2656676931690931, 0.1982172852343625},
    {0.2289745640697488, 0.6917385218365064, 0.0792869140937450},
    {0, 0.0451133818589026, 1.0439443689009760},
};
static const double xyz_to_p3[3][3] = {
    {446124.0 / 178915, -333277.0 / 357830, -72051.0 / 178915},
    {-14852.0 / 17905, 63121.0 / 35810, 423.0 / 17905},
    {11844.0 / 330415, -50337.0 / 660830, 316169.0 / 330415},
};

/* Björn Ottosson's matrices for Oklab, straight from linear sRGB. */
static const double linear_to_cones[3][3] = {
    {0.4122214694707629, 0.5363325372617349, 0.0514459932675022},
    {0.2119034958178251, 0.6806995506452345, 0.1073969535369406},
    {0.0883024591900564, 0.2817188391361215, 0.6299787016738223},
};
static const double cones_to_oklab[3][3] = {
    {0.2104542683093140, 0.7936177747023054, -0.0040720430116193},
    {1.9779985324311684, -2.4285922420485799, 0.4505937096174110},
    {0.0259040424655478, 0.7827717124575296, -0.8086757549230774},
};
static const double oklab_to_cones[3][3] = {
    {1, 0.3963377773761749, 0.2158037573099136},
    {1, -0.1055613458156586, -0.0638541728258133},
    {1, -0.0894841775298119, -1.2914855480194092},
};
static const double cones_to_linear[3][3] = {
    {4.0767416360759574, -3.3077115392580616, 0.2309699031821044},
    {-1.2684379732850317, 2.6097573492876887, -0.3413193760026573},
    {-0.0041960761386756, -0.7034186179359362, 1.7076146940746117},
};

double hp_srgb_decode(double encoded)
{
  double size = fabs(encoded);

  return size <= 0.04045 ? encoded / 12.92 : copysign(pow((size + 0.055) / 1.055, 2.4), encoded);
}

double hp_srgb_encode(double linear)
{
  double size = fabs(linear);

  return size <= 0.0031308 ? linear * 12.92 : copysign(1.055 * pow(size, 1 / 2.4) - 0.055, linear);
}

HpRgb hp_rgb_to_linear(HpRgb rgb)
{
  return (HpRgb){hp_srgb_decode(rgb.r), hp_srgb_decode(rgb.g), hp_srgb_decode(rgb.b)};
}

HpRgb hp_linear_to_rgb(HpRgb linear)
{
  return (HpRgb){hp_srgb_encode(linear.r), hp_srgb_encode(linear.g), hp_srgb_encode(linear.b)};
}

HpRgb hp_linear_to_preview(HpRgb linear)
{
  double largest = hp_rgb_max(linear);

  return hp_linear_to_rgb(hp_rgb_clamp(largest > 1 ? hp_rgb_scale(linear, 1 / largest) : linear));
}

const double *hp_srgb_get_half_levels(void)
{
  static double table[513];
  static gsize ready;

  if (g_once_init_enter(&ready)) {
    for (int i = 0; i < (int)G_N_ELEMENTS(table); i++)
      table[i] = hp_srgb_decode((i - 1) / 510.0);
    g_once_init_leave(&ready, 1);
  }
  return table + 1;
}

static inline HpRgb unpack(guint32 packed)
{
  const double *light = hp_srgb_get_half_levels();

  return (HpRgb){light[2 * (gsize)(packed >> 16 & 0xff)], light[2 * (gsize)(packed >> 8 & 0xff)],
                 light[2 * (gsize)(packed & 0xff)]};
}

HpRgb hp_packed_to_linear(guint32 packed)
{
  return unpack(packed);
}

guint32 hp_linear_pack(HpRgb linear)
{
  static double least[256]; /* the least light that rounds to each level */
  static gsize ready;
  guint32 r = 0;
  guint32 g = 0;
  guint32 b = 0;

  if (g_once_init_enter(&ready)) {
    for (int level = 1; level < (int)G_N_ELEMENTS(least); level++)
      least[level] = hp_srgb_decode((level - 0.5 - HP_TIE_BIAS) / 255);
    g_once_init_leave(&ready, 1);
  }
  for (guint32 bit = 128; bit > 0; bit /= 2) {
    r += bit * (linear.r >= least[r + bit]);
    g += bit * (linear.g >= least[g + bit]);
    b += bit * (linear.b >= least[b + bit]);
  }
  return r << 16 | g << 8 | b;
}

static inline HpRgb apply(const double m[3][3], double x, double y, double z)
{
  return (HpRgb){m[0][0] * x + m[0][1] * y + m[0][2] * z, m[1][0] * x + m[1][1] * y + m[1][2] * z,
                 m[2][0] * x + m[2][1] * y + m[2][2] * z};
}

static inline double cube(double x)
{
  return x * x * x;
}

HpRgb hp_rgb_transform(const double matrix[3][3], HpRgb rgb)
{
  return apply(matrix, rgb.r, rgb.g, rgb.b);
}

double hp_linear_luminance(HpRgb linear)
{
  return 0.2126 * linear.r + 0.7152 * linear.g + 0.0722 * linear.b;
}

HpXyz hp_linear_to_xyz(HpRgb linear)
{
  HpRgb xyz = hp_rgb_transform(linear_to_xyz, linear);

  return (HpXyz){xyz.r, xyz.g, xyz.b};
}

HpRgb hp_xyz_to_linear(HpXyz xyz)
{
  return apply(xyz_to_linear, xyz.x, xyz.y, xyz.z);
}

HpRgb hp_xyz_d50_to_linear(HpXyz xyz)
{
  return hp_rgb_transform(xyz_to_linear, apply(d50_to_d65, xyz.x, xyz.y, xyz.z));
}

HpRgb hp_linear_to_p3(HpRgb linear)
{
  return hp_rgb_transform(xyz_to_p3, hp_rgb_transform(linear_to_xyz, linear));
}

HpRgb hp_p3_to_linear(HpRgb p3)
{
  return hp_rgb_transform(xyz_to_linear, hp_rgb_transform(p3_to_xyz, p3));
}

static inline double lab_compress(double ratio, double (*root)(double))
{
  return ratio > HP_LAB_EPSILON ? root(ratio) : (HP_LAB_KAPPA * ratio + 16) / 116;
}

static double lab_expand(double f)
{
  return cube(f) > HP_LAB_EPSILON ? cube(f) : (116 * f - 16) / HP_LAB_KAPPA;
}

G_ALWAYS_INLINE static inline HpLab to_lab(HpRgb linear, double (*root)(double))
{
  HpRgb xyz = hp_rgb_transform(d65_to_d50, hp_rgb_transform(linear_to_xyz, linear));
  double fx = lab_compress(xyz.r / d50_white.x, root);
  double fy = lab_compress(xyz.g, root);
  double fz = lab_compress(xyz.b / d50_white.z, root);

  return (HpLab){116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz)};
}

HpLab hp_linear_to_lab(HpRgb linear)
{
  return to_lab(linear, cbrt);
}

HpLab hp_packed_estimate_lab(guint32 packed)
{
  return to_lab(unpack(packed), hp_estimate_cbrt);
}

static HpXyz lab_to_xyz(HpLab lab, HpXyz white)
{
  double fy = (lab.l + 16) / 116;

  return (HpXyz){lab_expand(fy + lab.a / 500) * white.x, lab_expand(fy),
                 lab_expand(fy - lab.b / 200) * white.z};
}

HpRgb hp_lab_to_linear(HpLab lab)
{
  return hp_xyz_d50_to_linear(lab_to_xyz(lab, d50_white));
}

HpRgb hp_lab_d65_to_linear(HpLab lab)
{
  return hp_xyz_to_linear(lab_to_xyz(lab, hp_linear_to_xyz((HpRgb){1, 1, 1})));
}

G_ALWAYS_INLINE static inline HpLab to_oklab(HpRgb linear, double (*root)(double))
{
  HpRgb cones = apply(linear_to_cones, linear.r, linear.g, linear.b);
  HpRgb oklab = apply(cones_to_oklab, root(cones.r), root(cones.g), root(cones.b));

  return (HpLab){oklab.r, oklab.g, oklab.b};
}

HpLab hp_linear_to_oklab(HpRgb linear)
{
  return to_oklab(linear, cbrt);
}

HpLab hp_packed_estimate_oklab(guint32 packed)
{
  return to_oklab(unpack(packed), hp_estimate_cbrt);
}

static inline HpRgb from_oklab(double l, double a, double b)
{
  HpRgb roots = apply(oklab_to_cones, l, a, b);

  return apply(cones_to_linear, cube(roots.r), cube(roots.g), cube(roots.b));
}

HpRgb hp_oklab_to_linear(HpLab oklab)
{
  return from_oklab(oklab.l, oklab.a, oklab.b);
}

HpLabRecipe hp_lab_get_recipe(void)
{
  return (HpLabRecipe){
      .black = {16.0 / 116, 16.0 / 116, 16.0 / 116},
      .roots = {{1.0 / 116, 1.0 / 116, 1.0 / 116}, {1.0 / 500, 0, 0}, {0, 0, -1.0 / 200}},
      .light = {hp_xyz_d50_to_linear((HpXyz){.x = d50_white.x}),
                hp_xyz_d50_to_linear((HpXyz){.y = d50_white.y}),
                hp_xyz_d50_to_linear((HpXyz){.z = d50_white.z})},
  };
}

HpLabRecipe hp_oklab_get_recipe(void)
{
  HpLabRecipe recipe = {0};

  for (int i = 0; i < 3; i++) {
    recipe.roots[i] = apply(oklab_to_cones, i == 0, i == 1, i == 2);
    recipe.light[i] = apply(cones_to_linear, i == 0, i == 1, i == 2);
  }
  return recipe;
}

HpLch hp_lab_to_lch(HpLab lab)
{
  double chroma = sqrt(lab.a * lab.a + lab.b * lab.b);

  if (chroma < HP_GREY_CHROMA)
    return (HpLch){lab.l, 0, 0};
  return (HpLch){lab.l, chroma, hp_hue_wrap(atan2(lab.b, lab.a) / (2 * G_PI))};
}

HpLab hp_lch_to_lab(HpLch lch)
{
  double angle = 2 * G_PI * lch.h;

  return (HpLab){lch.l, lch.c * cos(angle), lch.c * sin(angle)};
}

HpRgb hp_oklch_to_linear(double lightness, double chroma, double hue)
{
  HpLab oklab = hp_lch_to_lab((HpLch){lightness, chroma, hue});

  return from_oklab(oklab.l, oklab.a, oklab.b);
}

double hp_lab_distance(HpLab a, HpLab b)
{
  return sqrt((a.l - b.l) * (a.l - b.l) + (a.a - b.a) * (a.a - b.a) + (a.b - b.b) * (a.b - b.b));
}
