#include "hp-parse-hex.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-number.h"
#include "hp-parse-clean.h"
#include "hp-string.h"

#define DECIMAL_DIGITS "0123456789"

/* Six decimals tell 16-bit levels apart. */
#define DEEP_DECIMALS 6

/* One more than each digit is worth. A branch between figures and letters is often missed. */
static const guint8 worths[256] = {
    ['0'] = 1, 2,  3,  4,  5,  6,          7,  8,  9,  10, ['A'] = 11,
    12,        13, 14, 15, 16, ['a'] = 11, 12, 13, 14, 15, 16};

/* Returns how many hex digits `text` begins with; `value` holds the last sixteen. */
static inline gsize scan_hex(const char *text, guint64 *value)
{
  guint64 sum = 0;
  gsize count = 0;

  for (; worths[(guchar)text[count]]; count++)
    sum = sum << 4 | (worths[(guchar)text[count]] - 1);
  *value = sum;
  return count;
}

gboolean hp_parse_plain_hex(const char *text, gsize length, HpValue *color)
{
  guint32 packed = 0;

  if (length != strlen("#rrggbb") || *text != '#')
    return FALSE;
#pragma GCC unroll 6
  for (int i = 1; i <= 6; i++) {
    guint worth = worths[(guchar)text[i]];

    if (!worth)
      return FALSE;
    packed = packed << 4 | (worth - 1);
  }
  *color = hp_value_opaque(hp_rgb_unpack(packed));
  return TRUE;
}

gsize hp_parse_count_hex_digits(const char *text)
{
  guint64 value = 0;

  return scan_hex(text, &value);
}

static gboolean fail_in_hex(const char *rest, gsize digits, GError **error)
{
  if (digits > 0 && (hp_clean_is_space(*rest) || *rest == ',' || *rest == ';'))
    return hp_clean_fail_after_color(rest + 1, error);

  g_autofree char *shown = hp_excerpt(rest, g_utf8_next_char(rest) - rest);
  return hp_fail(error, _("“%s” is not a hex digit (0–9, a–f)"), shown);
}

/* #rgb into #rrggbb, a nibble at a time. */
static guint32 double_digits(guint32 value)
{
  guint32 doubled = 0;

  for (int i = 0; i < 4; i++)
    doubled |= (value >> 4 * i & 0xf) * 0x11 << 8 * i;
  return doubled;
}

/* `value` is three or four bytes. `alpha_first` holds where the label is silent on opacity. */
static inline HpValue unpack(guint32 value, int count, const HpLabel *label, gboolean alpha_first)
{
  gboolean is_declared = label->space == &hp_space_rgb;

  if (count == 3)
    value = value << 8 | 0xff;
  else if (is_declared && hp_label_has_alpha(label) ? label->order[0] == HP_ORDER_ALPHA
                                                    : alpha_first)
    value = value << 8 | value >> 24;
  if (!is_declared)
    return hp_value_unpack(value);

  guint32 packed = value & 0xff;
  for (int i = 0; i < 3; i++)
    packed |= (value >> (24 - 8 * i) & 0xff) << (24 - 8 * hp_label_find_component(label, i, 3));
  return hp_value_unpack(packed);
}

/* Channels of more than 8 bits, each from 0 to 1. */
static HpValue make_deep(const double *channels, double alpha)
{
  HpValue value = {.space = &hp_space_vec3, .alpha = hp_number_round(alpha, DEEP_DECIMALS)};
  gboolean on_levels = hp_quantize(alpha) / 255.0 == alpha;

  for (int i = 0; i < 3; i++) {
    value.numbers[i] = hp_number_round(channels[i], DEEP_DECIMALS);
    on_levels &= hp_quantize(channels[i]) / 255.0 == channels[i];
  }
  return on_levels ? hp_value_round(&value, NULL) : value;
}

static HpValue unpack_48(guint64 value)
{
  double channels[3];

  for (int i = 0; i < 3; i++)
    channels[i] = (double)(value >> (32 - 16 * i) & 0xffff) / 0xffff;
  return make_deep(channels, 1);
}

static HpValue unpack_565(guint32 value, const HpLabel *label)
{
  guint32 bytes = (guint32)hp_quantize((value >> 11) / 31.0) << 16 |
                  (guint32)hp_quantize((value >> 5 & 0x3f) / 63.0) << 8 |
                  hp_quantize((value & 0x1f) / 31.0);

  return unpack(bytes, 3, label, FALSE);
}

/* People choose an opacity in steps of 5%. */
static gboolean is_usual_opacity(guint8 level)
{
  return fabs(remainder(level, 255.0 / 20)) < 1;
}

static void read_alpha_first(guint32 value, const HpLabel *label, HpReading *reading)
{
  guint8 first = value >> 24;

  reading->color = unpack(value, 4, label, TRUE);
  if (hp_label_has_alpha(label))
    return;
  hp_reading_question_zero_alpha(reading);
  if ((value & 0xff) == 0xff)
    hp_reading_add_guess(reading, HP_GUESS_ALPHA_FIRST,
                         is_usual_opacity(first) ? HP_DOUBT_SLIGHT : HP_DOUBT_STRONG,
                         unpack(value, 4, label, FALSE));
}

static void read_alpha_last(guint32 value, const HpLabel *label, gboolean in_code,
                            HpReading *reading)
{
  gboolean begins_opaque = value >> 24 == 0xff;
  gboolean ends_opaque = (value & 0xff) == 0xff;
  gboolean alpha_first = in_code && begins_opaque && !ends_opaque;

  reading->color = unpack(value, 4, label, alpha_first);
  if (begins_opaque || (in_code && !ends_opaque))
    hp_reading_add_guess(reading, alpha_first ? HP_GUESS_ALPHA_FIRST : HP_GUESS_ALPHA_LAST,
                         in_code ? HP_DOUBT_STRONG : HP_DOUBT_SLIGHT,
                         unpack(value, 4, label, !alpha_first));
}

static HpValue unpack_integer(guint32 value, const HpLabel *label)
{
  gboolean ends_in_alpha = hp_label_has_alpha(label) && label->order[0] != HP_ORDER_ALPHA;

  return unpack(value, value > 0xffffff || ends_in_alpha ? 4 : 3, label, TRUE);
}

static gboolean read_c_hex(guint64 value, gsize digits, const HpLabel *label, HpReading *reading,
                           GError **error)
{
  if (digits == 6)
    reading->color = unpack(value, 3, label, FALSE);
  else if (digits == 8)
    read_alpha_first(value, label, reading);
  else
    return hp_fail(error, _("Write 0xRRGGBB or 0xAARRGGBB, with 6 or 8 digits"));
  return TRUE;
}

/* With the marks that languages allow in a number, as in 0xFF_24_AE_85 and 0x24AE85u. */
static gboolean read_c_literal(const char *text, const HpLabel *label, HpReading *reading,
                               GError **error)
{
  guint64 value = 0;
  gsize digits = 0;
  const char *p = text + strlen("0x");

  for (; g_ascii_isxdigit(*p) || (*p == '_' && digits > 0); p++) {
    if (*p != '_') {
      value = value << 4 | g_ascii_xdigit_value(*p);
      digits++;
    }
  }
  if (*p && !hp_words_contain("u l ul u32", p, -1))
    return fail_in_hex(p, digits, error);
  return read_c_hex(value, digits, label, reading, error);
}

static gboolean read_web_hex(guint64 value, gsize digits, const HpLabel *label, gboolean in_code,
                             HpReading *reading, GError **error)
{
  if (digits == 3)
    reading->color = unpack(double_digits(value), 3, label, FALSE);
  else if (digits == 4)
    reading->color = unpack(double_digits(value), 4, label, FALSE);
  else if (digits == 8)
    read_alpha_last(value, label, in_code, reading);
  else
    return hp_fail(error, _("A hex colour has 3, 4, 6 or 8 digits, not %d"), (int)digits);
  return TRUE;
}

/* Hex with no mark, in digits that could be a decimal number's. */
static gboolean read_unmarked(const char *text, guint64 value, gsize digits, const HpLabel *label,
                              HpReading *reading, GError **error)
{
  guint64 integer = g_ascii_strtoull(text, NULL, 10);
  HpValue decimal = unpack_integer((guint32)integer, label);
  char hex[HP_HEX_SIZE];

  if (digits != 8 && digits > 6 && integer <= G_MAXUINT32)
    return hp_fail(error, _("This has the wrong length for hex; as a decimal number it is %s"),
                   hp_color_to_hex(hp_value_to_srgb(&decimal), hex));
  if (!read_web_hex(value, digits, label, FALSE, reading, error))
    return FALSE;
  hp_reading_add_guess(reading, HP_GUESS_HEX, HP_DOUBT_STRONG, decimal);
  return TRUE;
}

gboolean hp_parse_hex(const char *text, const HpLabel *label, gboolean in_code, HpReading *reading,
                      GError **error)
{
  gboolean is_c = text[0] == '0' && text[1] == 'x';
  const char *start = text + (is_c ? 2 : *text == '#');
  guint64 value = 0;
  gsize digits = scan_hex(start, &value);

  if (digits == 6 && !start[digits]) {
    reading->color = unpack(value, 3, label, FALSE);
    return TRUE;
  }
  if (start[digits] && is_c)
    return read_c_literal(text, label, reading, error);
  if (start[digits])
    return fail_in_hex(start + digits, digits, error);
  if (label->packing == HP_PACKING_565 && digits == 4) {
    reading->color = unpack_565(value, label);
    return TRUE;
  }
  if (is_c)
    return read_c_hex(value, digits, label, reading, error);
  if (*text == '#' && digits == 12) {
    reading->color = unpack_48(value);
    return TRUE;
  }
  if (digits != 3 && !in_code && label->packing != HP_PACKING_HEX &&
      !text[strspn(text, DECIMAL_DIGITS)])
    return read_unmarked(text, value, digits, label, reading, error);
  return read_web_hex(value, digits, label, in_code, reading, error);
}

gboolean hp_parse_integer(const char *text, const HpLabel *label, HpReading *reading,
                          GError **error)
{
  gboolean is_565 = label->packing == HP_PACKING_565;
  gint64 value = 0;

  if (!g_ascii_string_to_signed(text, 10, is_565 ? 0 : G_MININT32,
                                is_565 ? G_MAXUINT16 : G_MAXUINT32, &value, NULL))
    return hp_fail(error, _("This number is too large to be a colour"));
  reading->color = is_565 ? unpack_565(value, label) : unpack_integer((guint32)value, label);
  return TRUE;
}

gboolean hp_parse_x11(const char *text, const char *cased, HpReading *reading)
{
  int count = g_str_has_prefix(text, "rgba:") ? 4 : 3;
  const char *p = text + count;
  double channels[4] = {0, 0, 0, 1};
  guint widths = 0;

  if (count == 3 && !g_str_has_prefix(text, "rgb:"))
    return FALSE;
  for (int i = 0; i < count; i++) {
    guint64 value = 0;
    gsize digits = scan_hex(p + 1, &value);

    p += 1 + digits;
    if (digits < 1 || digits > 4 || *p != (i + 1 < count ? '/' : '\0'))
      return FALSE;
    channels[i] = (double)value / ((1 << 4 * digits) - 1);
    widths |= 1 << digits;
  }

  /* A brand sheet's "RGB:36/174/133" is decimal. */
  gboolean is_even = widths == 1 << 1 || widths == 1 << 2 || widths == 1 << 4;
  if (!strpbrk(text + count, "abcdef") && (!is_even || *cased != *text))
    return FALSE;
  reading->color = make_deep(channels, channels[3]);
  return TRUE;
}
