#include "hp-csv.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-import.h"
#include "hp-string.h"

#define GUARD '\''

/* Text that merely looks guarded is guarded again, so that taking one guard off is always right. */
static gboolean needs_guard(const char *text)
{
  while (*text == GUARD)
    text++;
  if (*text == '\t' || *text == '\r' || *text == '\n')
    return TRUE;

  gunichar first = g_utf8_get_char(hp_skip_space(text));
  return first != 0 && g_utf8_strchr("=+-@＝＋－＠", -1, first);
}

HpCsv hp_csv_open(const char *text, char separator)
{
  return (HpCsv){.cursor = text,
                 .separator = separator,
                 .texts = g_string_new(NULL),
                 .offsets = g_array_new(FALSE, FALSE, sizeof(guint))};
}

void hp_csv_clear(HpCsv *self)
{
  g_string_free(self->texts, TRUE);
  g_array_unref(self->offsets);
}

static gboolean ends_cell(const HpCsv *self, char c)
{
  return c == self->separator || c == '\n' || c == '\0';
}

static void skip_padding(HpCsv *self)
{
  while (g_ascii_isspace(*self->cursor) && !ends_cell(self, *self->cursor))
    self->cursor++;
}

static gboolean read_quoted(HpCsv *self, GError **error)
{
  const char *p = self->cursor + 1;

  for (; *p != '"' || p[1] == '"'; p += *p == '"' ? 2 : 1) {
    if (!*p)
      return hp_fail(error, _("A quotation mark is not closed"));
    g_string_append_c(self->texts, *p);
  }
  self->cursor = p + 1;
  skip_padding(self);
  return ends_cell(self, *self->cursor) || hp_import_fail_unexpected(self->cursor, error);
}

static void read_bare(HpCsv *self)
{
  const char *start = self->cursor;
  const char *end = start;

  for (; !ends_cell(self, *self->cursor); self->cursor++)
    if (!g_ascii_isspace(*self->cursor))
      end = self->cursor + 1;
  g_string_append_len(self->texts, start, end - start);
}

static gboolean read_cell(HpCsv *self, GError **error)
{
  guint offset = self->texts->len;

  skip_padding(self);
  if (*self->cursor != '"')
    read_bare(self);
  else if (!read_quoted(self, error))
    return FALSE;

  const char *text = self->texts->str + offset;
  if (*hp_skip_space(text))
    self->n_cells = self->offsets->len + 1;
  offset += *text == GUARD && needs_guard(text);
  g_array_append_val(self->offsets, offset);
  g_string_append_c(self->texts, '\0');
  return TRUE;
}

static gboolean read_row(HpCsv *self, GError **error)
{
  self->row = self->cursor;
  g_string_truncate(self->texts, 0);
  g_array_set_size(self->offsets, 0);

  while (read_cell(self, error))
    if (!*self->cursor || *self->cursor++ == '\n')
      return TRUE;
  return FALSE;
}

gboolean hp_csv_next_row(HpCsv *self, GError **error)
{
  self->n_cells = 0;
  while (self->n_cells == 0)
    if (!*self->cursor || !read_row(self, error))
      return FALSE;
  return TRUE;
}

const char *hp_csv_get_cell(const HpCsv *self, guint column)
{
  if (column >= self->offsets->len)
    return "";
  return self->texts->str + g_array_index(self->offsets, guint, column);
}

void hp_csv_append_cell(GString *out, const char *text)
{
  /* A spreadsheet may split at any of these, and so start a formula in the middle of a name. */
  gboolean quoted = strpbrk(text, "\",;| \t\f\r\n") != NULL;

  if (quoted)
    g_string_append_c(out, '"');
  if (needs_guard(text))
    g_string_append_c(out, GUARD);
  for (const char *p = text; *p; p++) {
    if (*p == '"')
      g_string_append_c(out, '"');
    /* Line ends are LF even within a cell. */
    if (*p != '\r')
      g_string_append_c(out, *p);
    else if (p[1] != '\n')
      g_string_append_c(out, '\n');
  }
  if (quoted)
    g_string_append_c(out, '"');
}
