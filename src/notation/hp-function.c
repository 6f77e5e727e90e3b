#include "hp-function.h"

#include "hp-amber.h"
#include "hp-space.h"

#include <math.h>

/* Stands in for no bound, and keeps cubes and powers finite. */
#define FAR 1e6

#define HUE                                                                                        \
  {                                                                                                \
    HP_COMPONENT_HUE, 0, -G_MAXDOUBLE, G_MAXDOUBLE                                                 \
  }
#define PERCENT                                                                                    \
  {                                                                                                \
    HP_COMPONENT_PERCENT, 100, 0, 100                                                              \
  }
#define OPEN_PERCENT                                                                               \
  {                                                                                                \
    HP_COMPONENT_PERCENT, 100, 0, FAR                                                              \
  }
#define UP_TO(full)                                                                                \
  {                                                                                                \
    HP_COMPONENT_NUMBER, full, 0, full                                                             \
  }
#define POSITIVE(full)                                                                             \
  {                                                                                                \
    HP_COMPONENT_NUMBER, full, 0, FAR                                                              \
  }
#define SIGNED(full)                                                                               \
  {                                                                                                \
    HP_COMPONENT_NUMBER, full, -FAR, FAR                                                           \
  }

static const HpComponent bytes[] = {UP_TO(255), UP_TO(255), UP_TO(255), UP_TO(255)};
static const HpComponent fractions[] = {UP_TO(1), UP_TO(1), UP_TO(1)};
static const HpComponent unbounded[] = {SIGNED(1), SIGNED(1), SIGNED(1)};
static const HpComponent inks[] = {PERCENT, PERCENT, PERCENT, PERCENT};
static const HpComponent cylinder[] = {HUE, PERCENT, PERCENT};
static const HpComponent hwb_parts[] = {HUE, OPEN_PERCENT, OPEN_PERCENT};
static const HpComponent lab_parts[] = {UP_TO(100), SIGNED(125), SIGNED(125)};
static const HpComponent lch_parts[] = {UP_TO(100), POSITIVE(150), HUE};
static const HpComponent oklab_parts[] = {UP_TO(1), SIGNED(0.4), SIGNED(0.4)};
static const HpComponent oklch_parts[] = {UP_TO(1), POSITIVE(0.4), HUE};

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

static void encode_rgb(guint32 packed, HpRgb amber, double *v)
{
  store(v, packed >> 16 & 0xff, packed >> 8 & 0xff, packed & 0xff);
}

static HpRgb decode_as_is(const double *v, HpRgb amber)
{
  return (HpRgb){v[0], v[1], v[2]};
}

static void encode_fractions(guint32 packed, HpRgb amber, double *v)
{
  HpRgb rgb = hp_rgb_unpack(packed);
  store(v, rgb.r, rgb.g, rgb.b);
}

static HpRgb decode_hsl(const double *v, HpRgb amber)
{
  return hp_hsl_to_rgb((HpHsl){v[0] / 360, v[1] / 100, v[2] / 100});
}

static void encode_hsl(guint32 packed, HpRgb amber, double *v)
{
  HpHsl hsl = hp_rgb_to_hsl(hp_rgb_unpack(packed));
  store(v, hsl.h * 360, hsl.s * 100, hsl.l * 100);
}

static HpRgb decode_hsv(const double *v, HpRgb amber)
{
  return hp_hsv_to_rgb((HpHsv){v[0] / 360, v[1] / 100, v[2] / 100});
}

static void encode_hsv(guint32 packed, HpRgb amber, double *v)
{
  HpHsv hsv = hp_rgb_to_hsv(hp_rgb_unpack(packed));
  store(v, hsv.h * 360, hsv.s * 100, hsv.v * 100);
}

static HpRgb decode_hwb(const double *v, HpRgb amber)
{
  return hp_hwb_to_rgb((HpHwb){v[0] / 360, v[1] / 100, v[2] / 100});
}

static void encode_hwb(guint32 packed, HpRgb amber, double *v)
{
  HpHwb hwb = hp_rgb_to_hwb(hp_rgb_unpack(packed));
  store(v, hwb.h * 360, hwb.w * 100, hwb.b * 100);
}

static HpRgb decode_lab(const double *v, HpRgb amber)
{
  return hp_lab_to_linear((HpLab){v[0], v[1], v[2]});
}

static void encode_lab(guint32 packed, HpRgb amber, double *v)
{
  HpLab lab = hp_linear_to_lab(hp_packed_to_linear(packed));
  store(v, lab.l, lab.a, lab.b);
}

static HpRgb decode_lch(const double *v, HpRgb amber)
{
  return hp_lab_to_linear(hp_lch_to_lab((HpLch){v[0], v[1], v[2] / 360}));
}

static void encode_lch(guint32 packed, HpRgb amber, double *v)
{
  HpLch lch = hp_lab_to_lch(hp_linear_to_lab(hp_packed_to_linear(packed)));
  store(v, lch.l, lch.c, lch.h * 360);
}

static HpRgb decode_oklab(const double *v, HpRgb amber)
{
  return hp_oklab_to_linear((HpLab){v[0], v[1], v[2]});
}

static void encode_oklab(guint32 packed, HpRgb amber, double *v)
{
  HpLab lab = hp_linear_to_oklab(hp_packed_to_linear(packed));
  store(v, lab.l, lab.a, lab.b);
}

static HpRgb decode_oklch(const double *v, HpRgb amber)
{
  return hp_oklab_to_linear(hp_lch_to_lab((HpLch){v[0], v[1], v[2] / 360}));
}

static void encode_oklch(guint32 packed, HpRgb amber, double *v)
{
  HpLch lch = hp_lab_to_lch(hp_linear_to_oklab(hp_packed_to_linear(packed)));
  store(v, lch.l, lch.c, lch.h * 360);
}

static HpRgb decode_cmyk(const double *v, HpRgb amber)
{
  return hp_cmyk_to_rgb((HpCmyk){v[0] / 100, v[1] / 100, v[2] / 100, v[3] / 100});
}

static void encode_cmyk(guint32 packed, HpRgb amber, double *v)
{
  HpCmyk cmyk = hp_rgb_to_cmyk(hp_rgb_unpack(packed));
  store(v, cmyk.c * 100, cmyk.m * 100, cmyk.y * 100);
  v[3] = cmyk.k * 100;
}

static HpRgb decode_rgby(const double *v, HpRgb amber)
{
  return hp_levels_to_preview((HpLevels){{v[0] / 255, v[1] / 255, v[2] / 255, v[3] / 255}}, amber);
}

static void encode_rgby(guint32 packed, HpRgb amber, double *v)
{
  HpLevels levels = hp_levels_match(hp_rgb_unpack(packed), amber);
  for (int i = 0; i < HP_MAX_EMITTERS; i++)
    v[i] = levels.level[i] * 255;
}

static HpRgb decode_xyz(const double *v, HpRgb amber)
{
  return hp_xyz_to_linear((HpXyz){v[0], v[1], v[2]});
}

static void encode_xyz(guint32 packed, HpRgb amber, double *v)
{
  HpXyz xyz = hp_linear_to_xyz(hp_packed_to_linear(packed));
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
  HpRgb light = {copysign(curve(fabs(v[0])), v[0]), copysign(curve(fabs(v[1])), v[1]),
                 copysign(curve(fabs(v[2])), v[2])};
  HpRgb xyz = hp_rgb_transform(matrix, light);

  return (HpXyz){xyz.r, xyz.g, xyz.b};
}

static const double p3_matrix[3][3] = {
    {0.4865709486482162, 0.2656676931690931, 0.1982172852343625},
    {0.2289745640697488, 0.6917385218365064, 0.0792869140937450},
    {0, 0.0451133818589026, 1.0439443689009760},
};

static HpRgb decode_p3(const double *v, HpRgb amber)
{
  return hp_xyz_to_linear(wide_to_xyz(v, hp_srgb_decode, p3_matrix));
}

static HpRgb decode_p3_linear(const double *v, HpRgb amber)
{
  return hp_xyz_to_linear(wide_to_xyz(v, fabs, p3_matrix));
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

static double rec2020_curve(double x)
{
  const double alpha = 1.09929682680944;
  const double beta = 0.018053968510807;

  return x < beta * 4.5 ? x / 4.5 : pow((x + alpha - 1) / alpha, 1 / 0.45);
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

#define CSS HP_FUNCTION_CSS
#define WIDE (HP_FUNCTION_CSS | HP_FUNCTION_LINEAR)
#define SPACE (WIDE | HP_FUNCTION_IN_COLOR)

static const HpFunction functions[] = {
    [HP_FUNCTION_RGB] = {"rgb", CSS, 3, bytes, decode_rgb, encode_rgb},
    [HP_FUNCTION_HSL] = {"hsl", CSS, 3, cylinder, decode_hsl, encode_hsl},
    [HP_FUNCTION_HSV] = {"hsv", 0, 3, cylinder, decode_hsv, encode_hsv},
    [HP_FUNCTION_HWB] = {"hwb", CSS, 3, hwb_parts, decode_hwb, encode_hwb},
    [HP_FUNCTION_LAB] = {"lab", WIDE, 3, lab_parts, decode_lab, encode_lab},
    [HP_FUNCTION_LCH] = {"lch", WIDE, 3, lch_parts, decode_lch, encode_lch},
    [HP_FUNCTION_OKLAB] = {"oklab", WIDE, 3, oklab_parts, decode_oklab, encode_oklab},
    [HP_FUNCTION_OKLCH] = {"oklch", WIDE, 3, oklch_parts, decode_oklch, encode_oklch},
    [HP_FUNCTION_CMYK] = {"cmyk", HP_FUNCTION_OPAQUE, 4, inks, decode_cmyk, encode_cmyk},
    [HP_FUNCTION_RGBY] = {"rgby", HP_FUNCTION_OPAQUE, 4, bytes, decode_rgby, encode_rgby},
    [HP_FUNCTION_VEC3] = {"vec3", 0, 3, fractions, decode_as_is, encode_fractions},
    [HP_FUNCTION_XYZ] = {"xyz-d65", SPACE, 3, unbounded, decode_xyz, encode_xyz},
    {"xyz", SPACE, 3, unbounded, decode_xyz},
    {"xyz-d50", SPACE, 3, unbounded, decode_xyz_d50},
    {"srgb", SPACE, 3, unbounded, decode_srgb},
    {"srgb-linear", SPACE, 3, unbounded, decode_as_is},
    {"display-p3", SPACE, 3, unbounded, decode_p3},
    {"display-p3-linear", SPACE, 3, unbounded, decode_p3_linear},
    {"a98-rgb", SPACE, 3, unbounded, decode_a98},
    {"prophoto-rgb", SPACE, 3, unbounded, decode_prophoto},
    {"rec2020", SPACE, 3, unbounded, decode_rec2020},
};

static const struct {
  const char *name;
  HpFunctionId id;
} aliases[] = {
    {"rgba", HP_FUNCTION_RGB}, {"hsla", HP_FUNCTION_HSL}, {"hsva", HP_FUNCTION_HSV},
    {"hsb", HP_FUNCTION_HSV},  {"hsba", HP_FUNCTION_HSV}, {"vec4", HP_FUNCTION_VEC3},
};

const HpFunction *hp_function_get(HpFunctionId id)
{
  return &functions[id];
}

static gboolean is_named(const char *candidate, const char *name, gsize length)
{
  return candidate[0] == name[0] && strncmp(candidate, name, length) == 0 && !candidate[length];
}

const HpFunction *hp_function_find(const char *name, gsize length, gboolean in_color)
{
  for (gsize i = 0; i < G_N_ELEMENTS(functions); i++)
    if (!(functions[i].flags & HP_FUNCTION_IN_COLOR) == !in_color &&
        is_named(functions[i].name, name, length))
      return &functions[i];
  for (gsize i = 0; i < G_N_ELEMENTS(aliases) && !in_color; i++)
    if (is_named(aliases[i].name, name, length))
      return &functions[aliases[i].id];
  return NULL;
}

char *hp_function_list_spaces(void)
{
  GString *names = g_string_new(NULL);

  for (gsize i = 0; i < G_N_ELEMENTS(functions); i++)
    if (functions[i].flags & HP_FUNCTION_IN_COLOR)
      g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", functions[i].name);
  return g_string_free(names, FALSE);
}
