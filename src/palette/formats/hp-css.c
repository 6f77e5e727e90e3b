#include "hp-css.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-import.h"
#include "hp-string.h"
#include "hp-text.h"

#define MAX_ESCAPE_DIGITS 6
#define REPLACEMENT_CHARACTER 0xfffd

HpCss hp_css_open(const char *text)
{
  return (HpCss){.cursor = text, .name = g_string_new(NULL), .value = g_string_new(NULL)};
}

void hp_css_clear(HpCss *self)
{
  g_string_free(self->name, TRUE);
  g_string_free(self->value, TRUE);
}

static gboolean is_name_byte(char c)
{
  return g_ascii_isalnum(c) || c == '-' || c == '_' || (guchar)c >= 0x80;
}

static gboolean is_escape(const char *p)
{
  return p[0] == '\\' && p[1] != '\0' && p[1] != '\n';
}

/* `p` follows the backslash. */
static const char *scan_escape(const char *p, gunichar *c)
{
  if (!g_ascii_isxdigit(*p)) {
    *c = g_utf8_get_char(p);
    return g_utf8_next_char(p);
  }

  *c = 0;
  for (int i = 0; i < MAX_ESCAPE_DIGITS && g_ascii_isxdigit(*p); i++)
    *c = *c << 4 | g_ascii_xdigit_value(*p++);
  if (*c == 0 || !g_unichar_validate(*c))
    *c = REPLACEMENT_CHARACTER;
  return p + (g_ascii_isspace(*p) != 0);
}

const char *hp_css_scan_name(const char *text, GString *name)
{
  if (text[0] != '-' || text[1] != '-')
    return NULL;

  const char *p = text + 2;
  if (name)
    g_string_truncate(name, 0);
  while (is_name_byte(*p) || is_escape(p)) {
    gunichar c = g_utf8_get_char(p);
    p = c == '\\' ? scan_escape(p + 1, &c) : g_utf8_next_char(p);
    if (name)
      g_string_append_unichar(name, c);
  }
  return p > text + 2 ? p : NULL;
}

void hp_css_append_name(GString *out, const char *name)
{
  g_string_append(out, "--");
  for (const char *p = name; *p; p = g_utf8_next_char(p)) {
    gunichar c = g_utf8_get_char(p);

    if (c == ' ')
      g_string_append(out, "\\ ");
    else if (c == '-' || c == '_' || g_unichar_isalnum(c))
      g_string_append_unichar(out, c);
    else
      g_string_append_printf(out, "\\%x ", c);
  }
}

static gboolean is_comment(const char *p)
{
  return p[0] == '/' && p[1] == '*';
}

/* Each skip_ function returns the end of what starts at `p`, or NULL if it is not closed. */

static const char *skip_comment(const char *p)
{
  for (p += 2; *p; p++)
    if (p[0] == '*' && p[1] == '/')
      return p + 2;
  return NULL;
}

/* A string, or an address without quotes. Neither can hold a bare line break. */
static const char *skip_until(const char *p, char close)
{
  for (; *p != close; p += p[0] == '\\' && p[1] ? 2 : 1)
    if (*p == '\0' || *p == '\n')
      return NULL;
  return p + 1;
}

static const char *skip_token(const char *p)
{
  if (is_comment(p))
    return skip_comment(p);
  if (*p == '"' || *p == '\'')
    return skip_until(p + 1, *p);

  const char *address = g_ascii_tolower(*p) == 'u' ? hp_text_skip_prefix(p, "url(") : NULL;
  if (address && *address != '"' && *address != '\'')
    return skip_until(address, ')');
  return p + (is_escape(p) ? 2 : 1);
}

/* Stops at a comment that is not closed. Sass and Less have // comments too. */
static const char *skip_trivia(const char *p)
{
  for (;;) {
    p = hp_skip_space(p);

    const char *end = is_comment(p)                ? skip_comment(p)
                      : p[0] == '/' && p[1] == '/' ? p + strcspn(p, "\n")
                                                   : NULL;
    if (!end)
      return p;
    p = end;
  }
}

/* Whether the line that starts at `p` declares a custom property. */
static gboolean starts_property(const char *p)
{
  const char *end = hp_css_scan_name(p + strspn(p, " \t"), NULL);

  return end && end[strspn(end, " \t")] == ':';
}

static gboolean ends_statement(const HpCss *self, const char *p)
{
  /* Only a custom property's value may hold a block. */
  if (*p == '{')
    return self->name->len == 0;
  /* A forgotten semicolon must not swallow the next colour. */
  return *p == ';' || *p == '}' || (*p == '\n' && starts_property(p + 1));
}

static gboolean fail_not_closed(HpCss *self, const char *start, GError **error)
{
  g_autofree char *shown = hp_excerpt(start, (gssize)strcspn(start, "\n"));

  self->start = start;
  return hp_fail(error, _("“%s” is not closed"), shown);
}

static gboolean read_value(HpCss *self, GError **error)
{
  const char *p = self->cursor;
  guint brackets = 0;

  g_string_truncate(self->value, 0);
  while (*p && (brackets > 0 || !ends_statement(self, p))) {
    const char *end = skip_token(p);
    if (!end)
      return fail_not_closed(self, p, error);

    if (*p == '(' || *p == '[' || *p == '{')
      brackets++;
    else if (brackets > 0 && (*p == ')' || *p == ']' || *p == '}'))
      brackets--;
    if (!is_comment(p) && !g_ascii_isspace(*p))
      g_string_append_len(self->value, p, end - p);
    else if (self->value->len > 0)
      g_string_append_c(self->value, ' ');
    p = end;
  }
  self->cursor = p;
  return brackets == 0 || fail_not_closed(self, self->start, error);
}

static void trim_value(GString *value)
{
  char *bang = strrchr(value->str, '!');
  const char *rest = bang ? hp_text_skip_prefix(hp_skip_space(bang + 1), "important") : NULL;

  if (rest && !*rest)
    *bang = '\0';
  g_string_truncate(value, strlen(g_strchomp(value->str)));
}

static void read_name(HpCss *self)
{
  const char *end = hp_css_scan_name(self->cursor, self->name);
  const char *colon = end ? skip_trivia(end) : NULL;

  if (colon && *colon == ':')
    self->cursor = colon + 1;
  else
    g_string_truncate(self->name, 0);
}

gboolean hp_css_next(HpCss *self, GError **error)
{
  for (;;) {
    self->start = self->cursor = skip_trivia(self->cursor);
    if (!*self->cursor)
      return self->depth > 0 && hp_import_fail_cut_short(error);

    read_name(self);
    if (!read_value(self, error))
      return FALSE;

    char end = *self->cursor;
    self->cursor += end != '\0';
    self->depth += end == '{';
    self->depth -= end == '}' && self->depth > 0;
    trim_value(self->value);
    if (end != '{' && self->value->len > 0)
      return TRUE;
  }
}
