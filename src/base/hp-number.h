/* Decimal numbers as text: the same bytes in every locale, but for the last three. */
#pragma once

#include <glib.h>
#include <math.h>

#define HP_NUMBER_MAX_DECIMALS 9

/* Up to this many digits make an integer that a double holds exactly. */
#define HP_NUMBER_EXACT_DIGITS 15

/* Room for hp_number_write_exact(). */
#define HP_NUMBER_SIZE G_ASCII_DTOSTR_BUF_SIZE

extern const double hp_powers_of_ten[HP_NUMBER_EXACT_DIGITS + 1];

/* Scans a number in CSS syntax (sign, digits, point, exponent) at the start of `text`.
 * Returns its end, or NULL where there is none or it is not finite. */
const char *hp_number_scan(const char *text, double *value);

/* Reads the whole of `text` as a number from `min` to `max`. `what` names it in the error.
 * -G_MAXDOUBLE and G_MAXDOUBLE leave it unbounded. */
gboolean hp_number_parse(const char *text, const char *what, double min, double max, double *value,
                         GError **error);

/* The same, for a whole number. */
gboolean hp_number_parse_int(const char *text, const char *what, int min, int max, int *value,
                             GError **error);

/* The same range check, for a number that has been read already. */
gboolean hp_number_check(double value, const char *what, double min, double max, GError **error);

/* The size of `value` in units of its last decimal, halves rounded up. */
static inline gint64 hp_number_count_units(double value, int decimals)
{
  double shifted = fabs(value) * hp_powers_of_ten[decimals] + 0.5;
  return (gint64)shifted;
}

/* The double that hp_number_scan() gives for `value` written with that many decimals. */
static inline double hp_number_round(double value, int decimals)
{
  return copysign((double)hp_number_count_units(value, decimals) / hp_powers_of_ten[decimals],
                  value);
}

static inline double hp_number_round_down(double value, int decimals)
{
  return floor(value * hp_powers_of_ten[decimals]) / hp_powers_of_ten[decimals];
}

/* Rounds to at most that many significant digits and decimals, both up to 15. */
double hp_number_round_digits(double value, int digits, int max_decimals);

/* How many decimals that is. */
int hp_number_count_decimals(double value, int digits, int max_decimals);

/* Clears the last bits, where a change of unit leaves its error: 98.7 / 100 becomes 0.987. */
double hp_number_tidy(double value);

/* Appends `value` (below 1e9 in size) with exactly that many decimals. Never writes "-0". */
void hp_number_append_fixed(GString *out, double value, int decimals);

/* The same, without trailing zeros. */
void hp_number_append(GString *out, double value, int decimals);

/* Appends the fewest digits that hp_number_scan() reads as this very double. */
void hp_number_append_exact(GString *out, double value);

/* The same, into HP_NUMBER_SIZE bytes at `p`. Returns the end, which is not terminated. */
char *hp_number_write_exact(char *p, double value);

void hp_number_append_uint(GString *out, guint value);

/* The locale's decimal mark. */
const char *hp_number_get_local_mark(void);

/* Puts that in place of each point between two digits, from byte `start` on. This is for figures
 * that people read: never for code, or for what is copied, printed or stored. */
void hp_number_localize(GString *text, gsize start);

/* hp_number_append(), with that mark. */
void hp_number_append_local(GString *out, double value, int decimals);
