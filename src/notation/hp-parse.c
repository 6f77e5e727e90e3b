#include "hp-parse.h"

#include "hp-amber.h"
#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-names.h"
#include "hp-parse-chsv.h"
#include "hp-parse-code.h"
#include "hp-parse-context.h"
#include "hp-parse-evaluate.h"
#include "hp-parse-hex.h"
#include "hp-parse-labelled.h"
#include "hp-string.h"

const char *hp_parse_get_mapped_notice(void)
{
  return _("This colour is outside sRGB, and was mapped into it");
}

static gboolean evaluate(const HpContext *self, const char *text, HpReading *reading,
                         GError **error)
{
  gboolean is_css = self->function && self->function->flags & HP_SPACE_CSS;
  HpArguments arguments;

  if (!hp_parse_split(&arguments, text, !is_css && strchr(text, ','), error))
    return FALSE;

  /* Only a type says that four bare numbers are RGBA. */
  gboolean is_bare = self->depth == 0 && !hp_label_has_model(&self->label) &&
                     !(self->is_typed && arguments.count == 4 && arguments.items[3].value > 1);
  if (self->function || is_bare)
    return hp_parse_evaluate(self->function, &arguments, *self->amber, reading, error);
  return hp_parse_evaluate_code(&self->label, &arguments, NULL, *self->amber, reading, error);
}

gboolean hp_context_read_numbers(const HpContext *self, const char *text, HpReading *reading,
                                 GError **error)
{
  GError *first = NULL;

  if (evaluate(self, text, reading, &first))
    return TRUE;

  /* Commas are decimal marks only where they cannot be separators. */
  g_autofree char *pointed = g_strdup(text);
  if (hp_parse_take_decimal_commas(pointed) && evaluate(self, pointed, reading, NULL)) {
    g_clear_error(&first);
    return TRUE;
  }
  g_propagate_error(error, first);
  return FALSE;
}

static gboolean read_labelled(const HpContext *self, const char *text, HpReading *reading,
                              GError **error)
{
  HpLabel label = self->label;
  HpArguments arguments;

  /* The languages that spell out their arguments' labels take fractions. */
  if (self->depth > 0 && label.range == HP_RANGE_UNKNOWN && strstr(text, "green:"))
    label.range = HP_RANGE_FRACTIONS;
  return hp_parse_split_labelled(self->paste, text, &label, &arguments, error) &&
         hp_parse_evaluate_code(&label, &arguments, NULL, *self->amber, reading, error);
}

/* "Rebecca Purple" and "light-blue" are names too. */
static gboolean read_name(const char *text, HpReading *reading, GError **error)
{
  char joined[32] = "";
  gsize length = 0;
  guint32 packed = 0;
  const char *p = text;

  for (; *p && length < sizeof joined - 1; p++)
    if (!(p > text && strchr(" -_", *p) && g_ascii_islower(p[-1]) && g_ascii_islower(p[1])))
      joined[length++] = *p;

  if (!*p && hp_names_find(joined, &packed)) {
    reading->color = hp_value_unpack(packed);
    return TRUE;
  }

  g_autofree char *shown = hp_excerpt(text, -1);
  if (g_strv_contains((const char *[]){"currentcolor", "inherit", "initial", "unset", NULL}, text))
    return hp_fail(error, _("“%s” has no colour of its own outside a page"), shown);
  return hp_fail(error, _("“%s” is not a colour name or code"), shown);
}

/* Whether digits are a decimal number by the look of what is around them. Up to 255, a call's only
 * argument is more likely a grey or an index. */
static gboolean is_integer(const HpContext *self, const char *text)
{
  const char *digits = text + (*text == '-');

  if ((self->depth == 0 && !self->label.packing) || !*digits ||
      digits[strspn(digits, G_CSET_DIGITS)])
    return FALSE;
  if (self->label.packing != HP_PACKING_UNKNOWN)
    return self->label.packing != HP_PACKING_HEX;
  return self->depth > 0 && !self->is_quoted && (*text == '-' || strlen(text) > 3) && *text != '0';
}

static gboolean is_hex(const HpContext *self, const char *text)
{
  if (*text == '#')
    return !g_str_has_prefix(text, "#color");
  /* {0x24, 0xae, 0x85} is a list. */
  if (text[0] == '0' && text[1] == 'x')
    return hp_parse_count_hex_digits(text + 2) > 2 || !strpbrk(text, " ,;");

  /* In a declaration or a call, as in `font-weight: 700`, a short number is not hex. */
  gsize digits = hp_parse_count_hex_digits(text);
  gboolean has_letter = strspn(text, G_CSET_DIGITS) < digits;
  return !text[digits] && (digits >= 6 || (self->is_quoted && has_letter) || self->label.packing ||
                           (!self->is_named && self->depth == 0));
}

/* "HEX #24AE85" and "HSL 162, 66, 41" have no sign after their label. Returns the rest, or NULL. */
static char *take_leading_label(HpContext *self, char *text)
{
  char *rest = text;

  while (g_ascii_isalpha(*rest) && strchr(rest, ' ') && hp_parse_count_hex_digits(rest) < 6)
    rest = (char *)hp_clean_skip_space(strchr(rest, ' '));
  if (rest == text)
    return NULL;

  HpLabel label = hp_context_read_label(self, text, rest);
  if (label.flags & HP_LABEL_OTHER_WORDS || *label.channel ||
      !(hp_label_has_model(&label) || label.packing))
    return NULL;
  hp_context_enter_label(self, label);
  self->function = hp_function_find(text, strcspn(text, " "), FALSE);
  self->is_named = TRUE;
  return rest;
}

static gboolean read_x11(const HpContext *self, const char *text, HpReading *reading)
{
  return *text == 'r' && strchr(text, '/') &&
         hp_parse_x11(text, hp_clean_get_cased(self->paste, text), reading);
}

static gboolean read_value(HpContext *self, char *text, HpReading *reading, GError **error)
{
  if (*text == '\0')
    return hp_fail(error, _("There is no colour here"));
  if (self->label.flags & HP_LABEL_CHSV && self->depth == 0 && hp_parse_looks_like_chsv(text))
    return hp_parse_chsv(text, &reading->color, error);
  if (is_integer(self, text))
    return hp_parse_integer(text, &self->label, reading, error);
  if (is_hex(self, text))
    return hp_parse_hex(text, &self->label, self->in_code, reading, error);

  char *open =
      hp_clean_begins_number(*text) && *text != '.' ? NULL : hp_context_find_opening(self, text);
  if (open)
    return hp_context_read_call(self, text, open, reading, error);
  if (read_x11(self, text, reading))
    return TRUE;
  if (hp_parse_is_labelled(self->paste, text))
    return read_labelled(self, text, reading, error);

  char *rest = take_leading_label(self, text);
  if (rest)
    return read_value(self, rest, reading, error);

  hp_clean_unquote_cells(text);
  if (hp_label_has_model(&self->label) && self->depth == 0)
    hp_clean_list_numbers(text);
  if ((hp_clean_begins_number(*text) || (self->function && g_str_has_prefix(text, "none"))) &&
      strpbrk(text, " \f,;"))
    return hp_context_read_numbers(self, text, reading, error);
  return read_name(text, reading, error);
}

/* The value of `#define NAME …` or `@define-color name …`, or NULL. */
static char *find_defined(char *text)
{
  if (!g_str_has_prefix(text, "#define ") && !g_str_has_prefix(text, "@define-color "))
    return NULL;
  return strchr(hp_clean_skip_space(strchr(text, ' ')), ' ');
}

/* The end of the name in a declaration, or NULL. */
static char *find_name_end(HpContext *self, char *text, HpReading *reading)
{
  if (g_ascii_isdigit(*text))
    return NULL;

  char *sign = hp_clean_find_assignment(text);
  if (!sign)
    return find_defined(text);

  char *open = hp_context_find_opening(self, text);
  if ((open && open < sign) || read_x11(self, text, reading))
    return NULL;

  /* "r: 36 g: 174" has no name, and "rgb: r36 g174" has. */
  if (hp_parse_is_labelled(self->paste, text) &&
      (*hp_context_read_label(self, text, sign).channel ||
       !hp_parse_is_labelled(self->paste, sign + 1) || strchr(text, ',')))
    return NULL;

  /* A type may follow the name, as in `let mint: Color = …`. */
  char *second = *sign == ':' ? hp_clean_find_assignment(sign + 1) : NULL;
  if (!second || *second != '=' || memchr(sign, '{', second - sign) ||
      hp_parse_is_labelled(self->paste, sign + 1))
    return sign;
  self->in_code = TRUE;
  return second;
}

/* The function that a name ends in, as `--mint-hsl` does. RGB may yet be fractions, so it is none.
 */
static const HpSpace *find_last_function(const char *name, const char *end)
{
  while (end > name && !g_ascii_isalnum(end[-1]))
    end--;

  const char *word = end;
  while (word > name && g_ascii_isalnum(word[-1]))
    word--;

  const HpSpace *function = hp_function_find(word, end - word, FALSE);
  return function == &hp_space_rgb ? NULL : function;
}

gboolean hp_context_read_statement(HpContext *self, char *text, HpReading *reading, GError **error)
{
  char *end = find_name_end(self, text, reading);

  if (!end)
    return read_value(self, text, reading, error);

  HpLabel label = hp_context_read_label(self, text, end);
  if (self->depth > 0 && (label.flags & HP_LABEL_OTHER_WORDS || *label.channel)) {
    g_autofree char *shown = hp_excerpt(text, -1);
    return hp_fail(error, _("“%s” does not belong here"), shown);
  }
  hp_context_enter_label(self, label);
  self->function = find_last_function(text, end);
  self->is_named = TRUE;
  self->is_typed = *end == '=' && label.flags & HP_LABEL_COLOR && strchr(end, '{');
  self->is_quoted = self->depth > 0 && strchr("\"'", *hp_clean_skip_space(end + 1));
  return read_value(self, hp_clean_peel(end + 1, strchr(end + 1, '\0')), reading, error);
}

/* A comment that is only a model's name declares it, as in `120, 100, 50 // HSL`. */
static void take_comment(HpContext *self)
{
  HpLabel label = hp_label_read(self->paste->comment, (gssize)self->paste->comment_length);

  if (hp_label_has_model(&label) && !(label.flags & HP_LABEL_OTHER_WORDS))
    hp_context_enter_label(self, label);
}

static gboolean read_clean(HpCleanText *paste, char *text, const HpLabel *label, const HpRgb *amber,
                           HpReading *reading, GError **error)
{
  HpContext context = {.paste = paste, .amber = amber ? amber : &HP_AMBER_DEFAULT, .label = *label};
  char *word_end = text;

  if (paste->comment)
    take_comment(&context);
  /* A call at the start needs no search for a name. */
  while (g_ascii_islower(*word_end))
    word_end++;
  if (word_end > text && *word_end == '(')
    return hp_context_read_call(&context, text, word_end, reading, error);
  return hp_context_read_statement(&context, text, reading, error);
}

gboolean hp_parse_under_label(const char *text, gssize length, const HpLabel *label,
                              const HpRgb *amber, HpReading *reading, GError **error)
{
  static const HpLabel none = {0};
  gsize size = length < 0 ? strnlen(text, HP_PARSE_MAX_BYTES + 1) : (gsize)length;
  HpCleanText paste;

  if (size > HP_PARSE_MAX_BYTES)
    return hp_fail(error, _("Text over 4 KiB is too long to be a colour"));

  char *clean = hp_parse_clean(&paste, text, size);
  if (!clean)
    return hp_fail(error, _("This is not UTF-8 text"));

  reading->guess = HP_GUESS_NONE;
  /* Hex needs no search for a name. Code that begins with a #, such as #define, is longer. */
  if (*clean == '#' && size <= strlen("#rrggbbaa") && !paste.comment)
    return hp_parse_hex(clean, label ? label : &none, FALSE, reading, error);
  return read_clean(&paste, clean, label ? label : &none, amber, reading, error);
}

gboolean hp_parse_reading(const char *text, gssize length, const HpRgb *amber, HpReading *reading,
                          GError **error)
{
  if (length > 0 && hp_parse_plain_hex(text, length, &reading->color)) {
    reading->guess = HP_GUESS_NONE;
    return TRUE;
  }
  return hp_parse_under_label(text, length, NULL, amber, reading, error);
}

gboolean hp_parse_color(const char *text, gssize length, const HpRgb *amber, HpValue *parsed,
                        GError **error)
{
  HpReading reading;

  if (!hp_parse_reading(text, length, amber, &reading, error))
    return FALSE;
  *parsed = reading.color;
  return TRUE;
}

gboolean hp_parse_amber(const char *text, HpRgb *amber, GError **error)
{
  HpValue parsed = {0};

  if (!hp_parse_color(text, -1, NULL, &parsed, error))
    return FALSE;

  guint32 packed = hp_value_pack(&parsed, NULL);
  if (packed >> 8 == 0 || (packed & 0xff) != 0xff)
    return hp_fail(error, _("The amber emitter’s colour must be opaque, and not black"));
  *amber = hp_rgb_unpack(packed >> 8);
  return TRUE;
}
