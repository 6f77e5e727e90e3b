#include "hp-number.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-string.h"

#include <langinfo.h>

const double hp_powers_of_ten[HP_NUMBER_EXACT_DIGITS + 1] = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
};

static const char *scan_digits(const char *p, guint64 *digits, int *count)
{
  for (; *p >= '0' && *p <= '9'; p++, (*count)++)
    *digits = *digits * 10 + (guint64)(*p - '0');
  return p;
}

static const char *skip_exponent(const char *p)
{
  if (*p != 'e' && *p != 'E')
    return p;

  const char *end = p + 1 + (p[1] == '+' || p[1] == '-');
  if (!g_ascii_isdigit(*end))
    return p;
  while (g_ascii_isdigit(*end))
    end++;
  return end;
}

const char *hp_number_scan(const char *text, double *value)
{
  guint64 digits = 0;
  int whole = 0;
  int decimals = 0;
  const char *p = scan_digits(text + (*text == '+' || *text == '-'), &digits, &whole);

  if (*p == '.' && g_ascii_isdigit(p[1]))
    p = scan_digits(p + 1, &digits, &decimals);
  if (whole + decimals == 0)
    return NULL;

  const char *end = skip_exponent(p);
  if (end == p && whole + decimals <= HP_NUMBER_EXACT_DIGITS) {
    /* One division of exact operands is correctly rounded, and far quicker than strtod(). */
    double size = (double)(gint64)digits;

    if (decimals > 0)
      size /= hp_powers_of_ten[decimals];
    *value = *text == '-' ? -size : size;
    return end;
  }

  g_autofree char *number = g_strndup(text, end - text);
  *value = g_ascii_strtod(number, NULL);
  return isfinite(*value) ? end : NULL;
}

static gboolean fail_range(const char *text, const char *what, double min, double max,
                           GError **error)
{
  g_autofree char *shown = hp_excerpt(text, -1);
  if (min == -G_MAXDOUBLE && max == G_MAXDOUBLE)
    return hp_fail(error, _("%s must be a number, not “%s”"), what, shown);

  char low[G_ASCII_DTOSTR_BUF_SIZE];
  char high[G_ASCII_DTOSTR_BUF_SIZE];
  return hp_fail(error, _("%s must be a number from %s to %s, not “%s”"), what,
                 g_ascii_formatd(low, sizeof low, "%g", min),
                 g_ascii_formatd(high, sizeof high, "%g", max), shown);
}

gboolean hp_number_parse(const char *text, const char *what, double min, double max, double *value,
                         GError **error)
{
  double number = 0;
  const char *end = hp_number_scan(text, &number);

  if (end && *end == '\0' && number >= min && number <= max) {
    *value = number;
    return TRUE;
  }
  return fail_range(text, what, min, max, error);
}

gboolean hp_number_check(double value, const char *what, double min, double max, GError **error)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  return (value >= min && value <= max) ||
         fail_range(g_ascii_formatd(text, sizeof text, "%.15g", value), what, min, max, error);
}

gboolean hp_number_parse_int(const char *text, const char *what, int min, int max, int *value,
                             GError **error)
{
  gint64 number = 0;

  if (!g_ascii_string_to_signed(text, 10, min, max, &number, NULL)) {
    g_autofree char *shown = hp_excerpt(text, -1);
    return hp_fail(error, _("%s must be a whole number from %d to %d, not “%s”"), what, min, max,
                   shown);
  }
  *value = (int)number;
  return TRUE;
}

int hp_number_count_decimals(double value, int digits, int max_decimals)
{
  int decimals = max_decimals;

  while (decimals > 0 && fabs(value) * hp_powers_of_ten[decimals] >= hp_powers_of_ten[digits])
    decimals--;
  return decimals;
}

double hp_number_round_digits(double value, int digits, int max_decimals)
{
  return hp_number_round(value, hp_number_count_decimals(value, digits, max_decimals));
}

double hp_number_tidy(double value)
{
  return hp_number_round_digits(value, HP_NUMBER_EXACT_DIGITS - 1, HP_NUMBER_EXACT_DIGITS);
}

static char *write_units(char *p, gboolean negative, guint64 units, int decimals)
{
  char buffer[HP_NUMBER_SIZE];
  char *end = buffer + sizeof buffer;
  char *start = end;

  if (negative && units > 0)
    *p++ = '-';
  for (int place = 0; units > 0 || place <= decimals; place++, units /= 10) {
    if (place == decimals && decimals > 0)
      *--start = '.';
    *--start = (char)('0' + units % 10);
  }
  memcpy(p, start, end - start);
  return p + (end - start);
}

static char *write_trimmed(char *p, double value, int decimals)
{
  guint64 units = hp_number_count_units(value, decimals);

  for (; decimals > 0 && units % 10 == 0; decimals--)
    units /= 10;
  return write_units(p, value < 0, units, decimals);
}

void hp_number_append_fixed(GString *out, double value, int decimals)
{
  hp_string_end_at(out, write_units(hp_string_make_room(out, HP_NUMBER_SIZE), value < 0,
                                    hp_number_count_units(value, decimals), decimals));
}

void hp_number_append(GString *out, double value, int decimals)
{
  hp_string_end_at(out, write_trimmed(hp_string_make_room(out, HP_NUMBER_SIZE), value, decimals));
}

/* Numbers from 0 to 999 as three digits each, with room to copy four bytes from any. */
/* clang-format off */
#define TEN(s) s "0" s "1" s "2" s "3" s "4" s "5" s "6" s "7" s "8" s "9"
#define HUNDRED(s) TEN(s "0") TEN(s "1") TEN(s "2") TEN(s "3") TEN(s "4") \
                   TEN(s "5") TEN(s "6") TEN(s "7") TEN(s "8") TEN(s "9")
static const char triples[] = HUNDRED("0") HUNDRED("1") HUNDRED("2") HUNDRED("3") HUNDRED("4")
                              HUNDRED("5") HUNDRED("6") HUNDRED("7") HUNDRED("8") HUNDRED("9") "  ";
/* clang-format on */

/* Writes a number below 1000 from its millionths. Its length cannot be foreseen, so every digit is
 * written and the zeros at both ends are counted off: a branch for each would cost more. */
static char *write_short(char *p, gboolean negative, guint millionths)
{
  gsize whole = millionths / 1000000;
  gsize high = millionths / 1000 % 1000;
  gsize low = millionths % 1000;
  gsize n_leading = (whole < 100) + (whole < 10);

  *p = '-';
  p += negative;
  memcpy(p, triples + 3 * whole + n_leading, 4);
  p += 3 - n_leading;
  *p = '.';
  memcpy(p + 1, triples + 3 * high, 4);
  memcpy(p + 4, triples + 3 * low, 4);

  gsize has_low = low > 0;
  const char *last = triples + 3 * (low + (1 - has_low) * high);
  gsize one_zero = last[2] == '0';
  gsize two_zeros = one_zero & (last[1] == '0');
  return p + 4 + 3 * has_low - one_zero - two_zeros - 2 * (gsize)(high + low == 0);
}

G_NO_INLINE static char *write_long(char *p, double value)
{
  static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};

  /* Most numbers have few digits, and printf() is slow. */
  for (int decimals = 3; decimals <= HP_NUMBER_EXACT_DIGITS; decimals += 3) {
    if (fabs(value) * hp_powers_of_ten[decimals] >= hp_powers_of_ten[HP_NUMBER_EXACT_DIGITS])
      break;
    if (hp_number_round(value, decimals) == value)
      return write_trimmed(p, value, decimals);
  }
  for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
    if (g_ascii_strtod(g_ascii_formatd(p, HP_NUMBER_SIZE, formats[i], value), NULL) == value)
      break;
  return p + strlen(p);
}

char *hp_number_write_exact(char *p, double value)
{
  if (fabs(value) < 1000) {
    gint64 millionths = hp_number_count_units(value, 6);

    if ((double)millionths / 1e6 == fabs(value))
      return write_short(p, value < 0, millionths);
  }
  return write_long(p, value);
}

void hp_number_append_exact(GString *out, double value)
{
  hp_string_end_at(out, hp_number_write_exact(hp_string_make_room(out, HP_NUMBER_SIZE), value));
}

void hp_number_append_uint(GString *out, guint value)
{
  hp_string_end_at(out, write_units(hp_string_make_room(out, HP_NUMBER_SIZE), FALSE, value, 0));
}

const char *hp_number_get_local_mark(void)
{
  const char *mark = nl_langinfo(RADIXCHAR);

  return g_utf8_validate(mark, -1, NULL) ? mark : ".";
}

void hp_number_localize(GString *text, gsize start)
{
  for (gsize i = start + 1; i < text->len; i++)
    if (text->str[i] == '.' && g_ascii_isdigit(text->str[i - 1]) &&
        g_ascii_isdigit(text->str[i + 1]))
      g_string_insert(g_string_erase(text, (gssize)i, 1), (gssize)i, hp_number_get_local_mark());
}

void hp_number_append_local(GString *out, double value, int decimals)
{
  gsize start = out->len;

  hp_number_append(out, value, decimals);
  hp_number_localize(out, start);
}
