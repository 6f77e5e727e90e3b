#include "hp-notation.h"

#include "hp-i18n.h"
#include "hp-names.h"
#include "hp-number.h"
#include "hp-shortest.h"
#include "hp-table.h"

static gboolean is_opaque(guint32 packed)
{
  return (packed & 0xff) == 0xff;
}

static gboolean writes_alpha(const HpNotation *self, guint32 packed)
{
  return !self->opaque && !is_opaque(packed);
}

void hp_append_hex(GString *out, guint32 value, int digits, gboolean upper_case)
{
  const char *alphabet = upper_case ? "0123456789ABCDEF" : "0123456789abcdef";

  for (int i = digits - 1; i >= 0; i--)
    g_string_append_c(out, alphabet[value >> 4 * i & 0xf]);
}

void hp_append_fraction(GString *out, guint8 level)
{
  int decimals = hp_shortest_count_decimals(level);

  hp_number_append_fixed(out, level / 255.0, MAX(decimals, 1));
}

/* For a few bytes this is far quicker than g_string_append(). */
static void append_short(GString *out, const char *text)
{
  for (; *text; text++)
    g_string_append_c(out, *text);
}

static void write_hex(const HpNotation *self, guint32 packed, const HpWriteOptions *options,
                      GString *out)
{
  append_short(out, self->opening);
  hp_append_hex(out, packed >> 8, 6, options->upper_case);
  if (!is_opaque(packed))
    hp_append_hex(out, packed, 2, options->upper_case);
}

static void write_argb(const HpNotation *self, guint32 packed, const HpWriteOptions *options,
                       GString *out)
{
  append_short(out, self->opening);
  hp_append_hex(out, packed << 24 | packed >> 8, 8, options->upper_case);
}

static void write_float(const HpNotation *self, guint32 packed, const HpWriteOptions *options,
                        GString *out)
{
  for (int i = 0; i < (is_opaque(packed) ? 3 : 4); i++) {
    append_short(out, i > 0 ? ", " : "");
    hp_append_fraction(out, packed >> (24 - 8 * i) & 0xff);
  }
}

static void append_numbers(const HpNotation *self, guint32 packed, const HpWriteOptions *options,
                           const char *separator, const char *before_alpha, GString *out)
{
  const HpFunction *function = hp_function_get(self->function);
  HpShortest shortest = hp_shortest_find(function, packed >> 8, options->amber);
  guint8 alpha = packed & 0xff;

  for (int i = 0; i < function->n_components; i++) {
    append_short(out, i > 0 ? separator : "");
    hp_number_append(out, shortest.values[i], shortest.decimals[i]);
    if (function->components[i].kind == HP_COMPONENT_PERCENT)
      g_string_append_c(out, '%');
  }
  if (writes_alpha(self, packed)) {
    append_short(out, before_alpha);
    hp_number_append(out, alpha / 255.0, hp_shortest_count_decimals(alpha));
  }
  g_string_append_c(out, ')');
}

/* rgba(36, 174, 133, 0.5): the syntax that every reader knows. */
static void write_listed(const HpNotation *self, guint32 packed, const HpWriteOptions *options,
                         GString *out)
{
  append_short(out, self->name);
  append_short(out, writes_alpha(self, packed) ? "a(" : "(");
  append_numbers(self, packed, options, ", ", ", ", out);
}

/* oklch(0.67 0.128 167 / 0.5): the only syntax that CSS gives its newer functions. */
static void write_spaced(const HpNotation *self, guint32 packed, const HpWriteOptions *options,
                         GString *out)
{
  append_short(out, self->opening);
  append_numbers(self, packed, options, " ", " / ", out);
}

static void write_name(const HpNotation *self, guint32 packed, const HpWriteOptions *options,
                       GString *out)
{
  gboolean exact = FALSE;

  g_string_append(out, hp_names_nearest(packed, &exact));
}

const HpNotation hp_notations[HP_N_NOTATIONS] = {
    {"hex", N_("Hex"), write_hex, .opening = "#"},
    {"hex-bare", N_("Bare Hex"), write_hex, .opening = ""},
    {"argb", "ARGB", write_argb, .opening = "0x"},
    {"rgb", "RGB", write_listed, .function = HP_FUNCTION_RGB},
    {"float", N_("Float"), write_float},
    {"hsl", "HSL", write_listed, .function = HP_FUNCTION_HSL},
    {"hsv", "HSV", write_listed, .function = HP_FUNCTION_HSV},
    {"hwb", "HWB", write_spaced, .opening = "hwb(", .function = HP_FUNCTION_HWB},
    {"cmyk", N_("Device CMYK"), write_listed, .function = HP_FUNCTION_CMYK, .opaque = TRUE},
    {"lab", "Lab", write_spaced, .opening = "lab(", .function = HP_FUNCTION_LAB},
    {"lch", "LCh", write_spaced, .opening = "lch(", .function = HP_FUNCTION_LCH},
    {"oklab", "Oklab", write_spaced, .opening = "oklab(", .function = HP_FUNCTION_OKLAB},
    {"oklch", "OKLCh", write_spaced, .opening = "oklch(", .function = HP_FUNCTION_OKLCH},
    {"xyz", "XYZ", write_spaced, .opening = "color(xyz-d65 ", .function = HP_FUNCTION_XYZ},
    {"rgby", "RGBY", write_listed, .function = HP_FUNCTION_RGBY, .opaque = TRUE},
    {"name", N_("CSS Name"), write_name, .opaque = TRUE},
};

const HpNotation *hp_notation_find(const char *name, GError **error)
{
  int index = hp_table_find(hp_notations, HP_N_NOTATIONS, sizeof *hp_notations, name, error);

  return index < 0 ? NULL : &hp_notations[index];
}

char *hp_notation_list_names(void)
{
  return hp_table_join_names(hp_notations, HP_N_NOTATIONS, sizeof *hp_notations);
}

void hp_notation_append(const HpNotation *self, HpColor color, const HpWriteOptions *options,
                        GString *out)
{
  self->write(self, hp_color_pack(color), options, out);
}

char *hp_notation_format(const HpNotation *self, HpColor color, const HpWriteOptions *options)
{
  GString *out = g_string_new(NULL);

  hp_notation_append(self, color, options, out);
  return g_string_free(out, FALSE);
}

gboolean hp_notation_is_exact(const HpNotation *self, HpColor color)
{
  guint32 packed = hp_color_pack(color);
  gboolean exact = !self->opaque || is_opaque(packed);

  if (self->write == write_name)
    hp_names_nearest(packed, &exact);
  return exact;
}
