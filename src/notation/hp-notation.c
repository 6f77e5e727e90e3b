#include "hp-notation.h"

#include "hp-i18n.h"
#include "hp-names.h"
#include "hp-number.h"
#include "hp-string.h"
#include "hp-table.h"

/* Room for any colour: the longest name, and each number and the opacity with the signs around
 * them. */
#define TEXT_SIZE (64 + (HP_MAX_COMPONENTS + 1) * (HP_NUMBER_SIZE + 4))

static gboolean is_opaque(guint32 packed)
{
  return (packed & 0xff) == 0xff;
}

static char *put(char *p, const char *text)
{
  while (*text)
    *p++ = *text++;
  return p;
}

static inline char *put_hex(char *p, guint32 value, int digits, gboolean upper_case)
{
  const char *alphabet = upper_case ? "0123456789ABCDEF" : "0123456789abcdef";

#pragma GCC unroll 8
  for (int i = 0; i < digits; i++)
    p[i] = alphabet[value >> 4 * (digits - 1 - i) & 0xf];
  return p + digits;
}

void hp_append_hex(GString *out, guint32 value, int digits, gboolean upper_case)
{
  hp_string_end_at(out, put_hex(hp_string_make_room(out, digits), value, digits, upper_case));
}

void hp_append_fraction(GString *out, double fraction)
{
  if (fraction == 0 || fraction == 1)
    hp_number_append_fixed(out, fraction, 1);
  else
    hp_number_append_exact(out, fraction);
}

/* For the notations of 8 bits. */
static HpLoss pack(const HpValue *color, guint32 *packed)
{
  gboolean mapped = FALSE;

  *packed = hp_value_pack(color, &mapped);
  return mapped ? HP_LOSS_GAMUT : HP_LOSS_NONE;
}

static HpLoss write_hex(const HpNotation *self, const HpValue *color, const HpWriteOptions *options,
                        GString *out)
{
  guint32 packed = 0;
  HpLoss loss = pack(color, &packed);
  char *p = put(hp_string_make_room(out, TEXT_SIZE), self->opening);

  p = put_hex(p, packed >> 8, 6, options->upper_case);
  if (!is_opaque(packed))
    p = put_hex(p, packed, 2, options->upper_case);
  hp_string_end_at(out, p);
  return loss;
}

static HpLoss write_argb(const HpNotation *self, const HpValue *color,
                         const HpWriteOptions *options, GString *out)
{
  guint32 packed = 0;
  HpLoss loss = pack(color, &packed);
  char *p = put(hp_string_make_room(out, TEXT_SIZE), self->opening);

  hp_string_end_at(out, put_hex(p, packed << 24 | packed >> 8, 8, options->upper_case));
  return loss;
}

static HpLoss write_name(const HpNotation *self, const HpValue *color,
                         const HpWriteOptions *options, GString *out)
{
  guint32 packed = 0;
  HpLoss loss = pack(color, &packed);
  gboolean exact = FALSE;

  g_string_append(out, hp_names_nearest(packed, &exact));
  if (!exact)
    loss |= is_opaque(packed) ? HP_LOSS_NEAR_NAME : HP_LOSS_OPACITY;
  return loss;
}

static HpLoss write_float(const HpNotation *self, const HpValue *color,
                          const HpWriteOptions *options, GString *out)
{
  gboolean mapped = FALSE;
  HpValue own = hp_value_convert(color, self->space, options->amber, &mapped);

  for (int i = 0; i < (own.alpha < 1 ? 4 : 3); i++) {
    if (i > 0)
      hp_string_end_at(out, put(hp_string_make_room(out, 2), ", "));
    hp_append_fraction(out, i < 3 ? own.numbers[i] : own.alpha);
  }
  return mapped ? HP_LOSS_GAMUT : HP_LOSS_NONE;
}

static char *put_separator(char *p, gboolean listed)
{
  *p = ',';
  p += listed;
  *p = ' ';
  return p + 1;
}

static inline char *put_number(char *p, double number, gboolean missing, gboolean is_percent)
{
  if (missing)
    return put(p, "none");
  p = hp_number_write_exact(p, number);
  *p = '%';
  return p + is_percent;
}

/* rgba(36, 174, 133, 0.5) is the syntax that every reader knows, but CSS gives its newer functions
 * and `none` only that of oklch(0.67 0.128 167 / 0.5). */
static void append_call(const HpValue *color, GString *out)
{
  const HpSpace *space = color->space;
  gboolean listed = space->flags & HP_SPACE_LISTED && !color->missing;
  gboolean has_alpha = color->alpha < 1 && !(space->flags & HP_SPACE_OPAQUE);
  gboolean in_color = space->flags & HP_SPACE_IN_COLOR;
  char *p = hp_string_make_room(out, TEXT_SIZE);

  if (in_color)
    p = put(p, "color(");
  p = put(p, listed && has_alpha ? space->alpha_name : space->name);
  *p++ = in_color ? ' ' : '(';
  for (int i = 0; i < space->n_components; i++) {
    if (i > 0)
      p = put_separator(p, listed);
    p = put_number(p, color->numbers[i], color->missing >> i & 1,
                   space->components[i].kind == HP_COMPONENT_PERCENT);
  }
  if (has_alpha)
    p = put_number(put(p, listed ? ", " : " / "), color->alpha, color->missing & HP_MISSING_ALPHA,
                   FALSE);
  *p++ = ')';
  hp_string_end_at(out, p);
}

static HpLoss write_in(const HpSpace *space, const HpValue *color, HpRgb amber, GString *out)
{
  gboolean mapped = FALSE;
  HpValue own = hp_value_convert(color, space, amber, &mapped);

  append_call(&own, out);
  return (mapped ? HP_LOSS_GAMUT : 0) |
         (space->flags & HP_SPACE_OPAQUE && own.alpha < 1 ? HP_LOSS_OPACITY : 0);
}

static HpLoss write_function(const HpNotation *self, const HpValue *color,
                             const HpWriteOptions *options, GString *out)
{
  return write_in(self->space, color, options->amber, out);
}

static HpLoss write_given(const HpNotation *self, const HpValue *color,
                          const HpWriteOptions *options, GString *out)
{
  if (!color->space)
    return write_hex(self, color, options, out);

  /* Levels that were given for another amber would be read as another colour. */
  gboolean stale =
      color->space->flags & HP_SPACE_AMBER && color->amber != hp_rgb_pack(options->amber);
  return write_in(stale ? &hp_space_vec3 : color->space, color, options->amber, out);
}

const HpNotation hp_notations[HP_N_NOTATIONS] = {
    {"hex", N_("Hex"), write_hex, .opening = "#"},
    {"hex-bare", N_("Bare Hex"), write_hex, .opening = ""},
    {"argb", "ARGB", write_argb, .opening = "0x"},
    {"rgb", "RGB", write_function, .space = &hp_space_rgb},
    {"float", N_("Float"), write_float, .space = &hp_space_vec3},
    {"hsl", "HSL", write_function, .space = &hp_space_hsl},
    {"hsv", "HSV", write_function, .space = &hp_space_hsv},
    {"hwb", "HWB", write_function, .space = &hp_space_hwb},
    {"cmyk", N_("Device CMYK"), write_function, .space = &hp_space_cmyk},
    {"lab", "Lab", write_function, .space = &hp_space_lab},
    {"lch", "LCh", write_function, .space = &hp_space_lch},
    {"oklab", "Oklab", write_function, .space = &hp_space_oklab},
    {"oklch", "OKLCh", write_function, .space = &hp_space_oklch},
    {"display-p3", "Display P3", write_function, .space = &hp_space_p3},
    {"xyz", "XYZ", write_function, .space = &hp_space_xyz},
    {"rgby", "RGBY", write_function, .space = &hp_space_rgby},
    {"name", N_("CSS Name"), write_name},
    {"given", N_("As Given"), write_given, .opening = "#"},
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

HpLoss hp_notation_append(const HpNotation *self, const HpValue *color,
                          const HpWriteOptions *options, GString *out)
{
  return self->write(self, color, options, out);
}

void hp_value_append_text(const HpValue *color, GString *out)
{
  hp_notation_append(HP_NOTATION_GIVEN, color, &HP_WRITE_DEFAULTS, out);
}

char *hp_value_to_text(const HpValue *color)
{
  GString *out = g_string_new(NULL);

  hp_value_append_text(color, out);
  return g_string_free(out, FALSE);
}

void hp_value_append_css(const HpValue *color, GString *out)
{
  if (color->space && !(color->space->flags & HP_SPACE_CSS))
    write_in(&hp_space_rgb, color, HP_AMBER_DEFAULT, out);
  else
    hp_value_append_text(color, out);
}
