#include "hp-parse-split.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-number.h"
#include "hp-parse-clean.h"
#include "hp-string.h"

static const struct {
  const char *suffix;
  double degrees;
} angles[] = {{"deg", 1}, {"grad", 0.9}, {"rad", 180 / G_PI}, {"turn", 360}};

/* Beyond this a number means nothing, and scaling it could overflow. */
#define LARGEST 1e15

static gboolean is_digits(const char *p, const char *end)
{
  while (p < end && *p >= '0' && *p <= '9')
    p++;
  return p == end;
}

static gboolean ends_argument(char c)
{
  return c == '\0' || hp_clean_is_space(c) || c == ',' || c == ';' || c == '/';
}

static const char *scan_unit(const char *p, HpArgument *argument)
{
  /* Many languages put a space before the percent sign. */
  const char *spaced = hp_clean_skip_space(p);
  if (*spaced == '%') {
    argument->unit = HP_UNIT_PERCENT;
    return spaced + 1;
  }
  if (ends_argument(*p))
    return p;

  for (gsize i = 0; i < G_N_ELEMENTS(angles); i++) {
    gsize length = strlen(angles[i].suffix);
    if (strncmp(p, angles[i].suffix, length) == 0) {
      argument->unit = HP_UNIT_ANGLE;
      if (angles[i].degrees != 1)
        argument->value = hp_number_tidy(argument->value * angles[i].degrees);
      return p + length;
    }
  }
  return p;
}

/* Programs write 0x24, 36u8, 1., 1f and 0.5_f32. */
G_ALWAYS_INLINE static inline const char *scan_literal(const char *text, HpArgument *argument)
{
  if (text[0] == '0' && text[1] == 'x' && g_ascii_isxdigit(text[2])) {
    char *end = NULL;

    *argument = (HpArgument){(double)g_ascii_strtoull(text, &end, 16), .whole = TRUE, .byte = TRUE};
    return end;
  }

  const char *p = hp_number_scan(text, &argument->value);
  if (!p)
    return NULL;
  argument->whole = is_digits(text, p);
  if (argument->whole && *p == '.') {
    argument->whole = FALSE;
    p++;
  }
  if (*p != '_' && *p != 'f' && *p != 'h' && *p != 'u')
    return p;

  const char *suffix = p + (*p == '_');
  gssize length = (gssize)strspn(suffix, "fhu23468");
  if (hp_words_contain("f f32 f64 h", suffix, length))
    argument->whole = FALSE;
  else if (argument->whole && hp_words_contain("u u8", suffix, length))
    argument->byte = TRUE;
  else
    return p;
  return suffix + length;
}

/* A small number after a slash is an opacity. */
static const char *scan_divisor(const char *p, HpArgument *argument)
{
  const char *slash = hp_clean_skip_space(p);
  HpArgument divisor = {0};
  const char *end = *slash == '/' ? scan_literal(hp_clean_skip_space(slash + 1), &divisor) : NULL;

  if (!end || divisor.value < 100 || !ends_argument(*end) || *hp_clean_skip_space(end) == '%')
    return p;
  *argument = (HpArgument){hp_number_round_digits(argument->value / divisor.value, 6, 6)};
  return end;
}

/* Up to three digits. Their count cannot be foreseen, so no branch depends on it. */
static inline const char *scan_level(const char *p, guint *level)
{
#pragma GCC unroll 3
  for (int i = 0; i < 3; i++) {
    guint digit = (guint)(*p - '0');
    guint is_digit = digit <= 9;

    *level += is_digit * (9 * *level + digit);
    p += is_digit;
  }
  return p;
}

G_ALWAYS_INLINE static inline const char *scan_argument(const char *text, gboolean divides,
                                                        HpArgument *argument)
{
  guint level = 0;
  const char *end = scan_level(text, &level);

  /* The commonest form, which nothing below would change. */
  if (end > text && (*end == ',' || *end == '\0' || *end == '%')) {
    gboolean is_percent = *end == '%';

    *argument = (HpArgument){level, is_percent ? HP_UNIT_PERCENT : HP_UNIT_PLAIN, .whole = TRUE};
    return end + is_percent;
  }

  *argument = (HpArgument){0};
  if (*text == 'n' && strncmp(text, "none", 4) == 0) {
    argument->unit = HP_UNIT_NONE;
    return text + 4;
  }

  const char *p = scan_literal(text, argument);
  if (!p)
    return NULL;
  argument->value = CLAMP(argument->value, -LARGEST, LARGEST);
  return scan_unit(divides ? scan_divisor(p, argument) : p, argument);
}

const char *hp_parse_scan_argument(const char *text, gboolean divides, HpArgument *argument)
{
  return scan_argument(text, divides, argument);
}

static gboolean fail_at(const char *text, GError **error)
{
  if (*text == '\0' || ends_argument(*text))
    return hp_fail(error, _("A number is missing"));

  g_autofree char *word = hp_excerpt(text, (gssize)strcspn(text, " \f,;/"));
  if (g_str_equal(word, "from") || strchr(word, '('))
    return hp_fail(error, _("Only absolute colours can be read, without “from”, var() or calc()"));
  return hp_fail(error, _("“%s” is not a number"), word);
}

gboolean hp_parse_split(HpArguments *self, const char *text, gboolean divides, GError **error)
{
  const char *p = hp_clean_skip_space(text);
  char separator = '\0';

  self->count = 0;
  self->listed = self->slash_alpha = self->labelled = self->guessed_space = FALSE;
  while (self->count < HP_MAX_ARGUMENTS) {
    const char *end = scan_argument(p, divides, &self->items[self->count++]);

    /* After a percent sign, CSS needs no space. */
    if (!end || !(ends_argument(*end) || end[-1] == '%'))
      return fail_at(p, error);
    p = hp_clean_skip_space(end);
    if (*p == '\0')
      break;
    if (self->slash_alpha)
      return hp_fail(error, _("Only the opacity may follow the slash"));

    char found = (char)(ends_argument(*p) ? *p++ : ' ');
    p = hp_clean_skip_space(p);
    if (found == '/') {
      self->slash_alpha = TRUE;
    } else if (separator && found != separator) {
      return hp_fail(error, _("Separate all the numbers in the same way, by commas or by spaces"));
    } else {
      separator = found;
      self->listed = found != ' ';
    }
  }
  return TRUE;
}

gboolean hp_parse_take_decimal_commas(char *text)
{
  gboolean found = FALSE;

  for (char *p = text; *p && p[1]; p++) {
    if (g_ascii_isdigit(p[0]) && p[1] == ',' && g_ascii_isdigit(p[2])) {
      p[1] = '.';
      found = TRUE;
    }
  }
  return found;
}
