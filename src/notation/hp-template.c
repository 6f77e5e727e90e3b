#include "hp-template.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-number.h"
#include "hp-table.h"

typedef enum { BYTE, HEX_BYTE, FRACTION, HSV, HSL, HSV_BYTE, RGBY_BYTE, INTEGER, RGB565 } FieldKind;

typedef struct {
  const char *name;
  FieldKind kind;
  int index;
} Field;

static const Field fields[] = {
    {"r", BYTE, 0},      {"g", BYTE, 1},       {"b", BYTE, 2},        {"a", BYTE, 3},
    {"rx", HEX_BYTE, 0}, {"gx", HEX_BYTE, 1},  {"bx", HEX_BYTE, 2},   {"ax", HEX_BYTE, 3},
    {"rf", FRACTION, 0}, {"gf", FRACTION, 1},  {"bf", FRACTION, 2},   {"af", FRACTION, 3},
    {"h", HSV, 0},       {"s", HSV, 1},        {"v", HSV, 2},         {"hl", HSL, 0},
    {"sl", HSL, 1},      {"l", HSL, 2},        {"h8", HSV_BYTE, 0},   {"s8", HSV_BYTE, 1},
    {"v8", HSV_BYTE, 2}, {"yr", RGBY_BYTE, 0}, {"yg", RGBY_BYTE, 1},  {"yb", RGBY_BYTE, 2},
    {"y", RGBY_BYTE, 3}, {"int", INTEGER, 0},  {"rgb565", RGB565, 0},
};

static const char *const meanings[] = {
    [BYTE] = N_("Red, green, blue and opacity, from 0 to 255"),
    [HEX_BYTE] = N_("Red, green, blue and opacity, in hex"),
    [FRACTION] = N_("Red, green, blue and opacity, from 0 to 1"),
    [HSV] = N_("Hue in degrees, saturation and value in percent"),
    [HSL] = N_("Hue in degrees, saturation and lightness in percent"),
    [HSV_BYTE] = N_("Hue, saturation and value, from 0 to 255"),
    [RGBY_BYTE] = N_("Levels of red, green, blue and amber emitters"),
    [INTEGER] = N_("0xRRGGBB as a decimal number"),
    [RGB565] = N_("16 bits, for small displays"),
};

/* Plain text, then a field, a notation or (at the end) neither. */
typedef struct {
  const char *text;
  gssize length;
  const Field *field;
  const HpNotation *notation;
} Part;

struct HpTemplate {
  char *text;
  GArray *parts;
};

const char *hp_template_get_help(void)
{
  return _("{r} {g} {b} {a} are 0–255, {rx} {gx} {bx} {ax} hex, and {rf} {gf} {bf} {af} 0–1.\n"
           "{h} {s} {v} are HSV, {hl} {sl} {l} HSL, and {h8} {s8} {v8} HSV in bytes.\n"
           "{int} is 0xRRGGBB in decimal, and {rgb565} is 16 bits, as in 0x2570.\n"
           "{yr} {yg} {yb} {y} are RGBY levels. A notation’s name, such as {hex}, is a field too.");
}

const char *hp_template_get_field(gsize index, const char **meaning)
{
  if (index < G_N_ELEMENTS(fields)) {
    *meaning = _(meanings[fields[index].kind]);
    return fields[index].name;
  }
  index -= G_N_ELEMENTS(fields);
  *meaning = _("The whole colour, in a notation");
  return index < HP_N_NOTATIONS ? hp_notations[index].name : NULL;
}

/* The length of the name in the field that begins at `p`, or 0. */
static gsize measure_field(const char *p)
{
  gsize length = 0;

  if (*p != '{' || !g_ascii_isalpha(p[1]))
    return 0;
  while (g_ascii_isalnum(p[1 + length]) || p[1 + length] == '-' || p[1 + length] == '_')
    length++;
  return p[1 + length] == '}' ? length : 0;
}

static gboolean look_up(const char *name, Part *part, GError **error)
{
  part->notation = hp_notation_find(name, NULL);
  if (part->notation)
    return TRUE;

  g_autoptr(GError) unknown = NULL;
  int index = hp_table_find(fields, G_N_ELEMENTS(fields), sizeof *fields, name, &unknown);
  if (index < 0) {
    g_autofree char *notations = hp_notation_list_names();
    return hp_fail(error, "%s, %s", unknown->message, notations);
  }
  part->field = &fields[index];
  return TRUE;
}

static gboolean split(HpTemplate *self, GError **error)
{
  const char *plain = self->text;

  for (const char *p = plain; *p; p++) {
    gsize length = measure_field(p);
    if (length == 0)
      continue;

    g_autofree char *name = g_strndup(p + 1, length);
    Part part = {plain, p - plain};
    if (!look_up(name, &part, error))
      return FALSE;
    g_array_append_val(self->parts, part);
    plain = p + length + 2;
  }
  if (self->parts->len == 0)
    return hp_fail(error, _("A template needs a field, as in CRGB({r}, {g}, {b})"));

  Part last = {plain, -1};
  g_array_append_val(self->parts, last);
  return TRUE;
}

HpTemplate *hp_template_new(const char *text, GError **error)
{
  g_autoptr(HpTemplate) self = g_new(HpTemplate, 1);

  self->text = g_strdup(text);
  self->parts = g_array_new(FALSE, FALSE, sizeof(Part));
  return split(self, error) ? g_steal_pointer(&self) : NULL;
}

void hp_template_free(HpTemplate *self)
{
  g_array_unref(self->parts);
  g_free(self->text);
  g_free(self);
}

/* Index 3 is the opacity. */
static double get_number(const HpValue *color, const HpSpace *space, int index)
{
  HpValue own = hp_value_convert(color, space, HP_AMBER_DEFAULT, NULL);

  return index < space->n_components ? own.numbers[index] : own.alpha;
}

static guint8 hsv_byte(HpHsv hsv, int index)
{
  return hp_quantize((double[]){hsv.h, hsv.s, hsv.v}[index]);
}

static guint8 rgby_byte(const HpValue *color, HpRgb rgb, HpRgb amber, int index)
{
  if (color->space == &hp_space_rgby)
    return hp_quantize(hp_value_convert(color, color->space, amber, NULL).numbers[index] / 255);
  return hp_quantize(hp_rgby_match(rgb, amber).level[index]);
}

/* Each channel takes its nearest level. */
static guint pack_565(HpRgb rgb)
{
  return hp_quantize_to(rgb.r, 31) << 11 | hp_quantize_to(rgb.g, 63) << 5 |
         hp_quantize_to(rgb.b, 31);
}

/* `packed` is the colour in 8 bits. */
static void append_field(const Field *field, const HpValue *color, guint32 packed,
                         const HpWriteOptions *options, GString *out)
{
  guint8 byte = packed >> (24 - 8 * field->index) & 0xff;
  HpRgb rgb = hp_rgb_unpack(packed >> 8);

  switch (field->kind) {
  case BYTE:
    hp_number_append_uint(out, byte);
    break;
  case HEX_BYTE:
    hp_append_hex(out, byte, 2, options->upper_case);
    break;
  case FRACTION:
    hp_append_fraction(out, get_number(color, &hp_space_vec3, field->index));
    break;
  case HSV:
    hp_number_append_exact(out, get_number(color, &hp_space_hsv, field->index));
    break;
  case HSL:
    hp_number_append_exact(out, get_number(color, &hp_space_hsl, field->index));
    break;
  case HSV_BYTE:
    hp_number_append_uint(out, hsv_byte(hp_rgb_to_hsv(rgb), field->index));
    break;
  case RGBY_BYTE:
    hp_number_append_uint(out, rgby_byte(color, rgb, options->amber, field->index));
    break;
  case INTEGER:
    hp_number_append_uint(out, packed >> 8);
    break;
  case RGB565:
    hp_append_hex(g_string_append(out, "0x"), pack_565(rgb), 4, options->upper_case);
    break;
  }
}

HpLoss hp_template_append(const HpTemplate *self, const HpValue *color,
                          const HpWriteOptions *options, GString *out)
{
  gboolean mapped = FALSE;
  guint32 packed = hp_value_pack(color, &mapped);
  HpLoss loss = HP_LOSS_NONE;

  for (guint i = 0; i < self->parts->len; i++) {
    const Part *part = &g_array_index(self->parts, Part, i);

    g_string_append_len(out, part->text, part->length);
    if (part->field) {
      append_field(part->field, color, packed, options, out);
      loss |= mapped ? HP_LOSS_GAMUT : HP_LOSS_NONE;
    } else if (part->notation) {
      loss |= hp_notation_append(part->notation, color, options, out);
    }
  }
  return loss & HP_LOSS_GAMUT;
}
