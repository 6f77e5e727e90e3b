#include "hp-csv-layout.h"

#include "hp-number.h"
#include "hp-text.h"

/* How far down a header or first colour is looked for. */
#define MAX_LEADING_ROWS 50

typedef gboolean (*CellTest)(const char *cell);

static gboolean is_marked_color(const char *cell)
{
  return (cell[0] == '#' && g_ascii_isxdigit(cell[1])) || hp_text_is_color_function(cell);
}

static gboolean is_number(const char *cell)
{
  double value = 0;
  const char *end = hp_number_scan(cell, &value);

  return end && !*end;
}

static gboolean is_word(const char *cell)
{
  return *cell && !is_number(cell);
}

static guint find_cell(const HpCsv *csv, guint from, CellTest test)
{
  for (guint i = from; i < csv->n_cells; i++)
    if (test(hp_csv_get_cell(csv, i)))
      return i;
  return HP_CSV_NO_COLUMN;
}

static guint count_fields(const HpCsvLayout *self)
{
  guint count = 0;

  for (HpField field = HP_FIELD_NAME; field < HP_N_FIELDS; field++)
    count += self->columns[field] != HP_CSV_NO_COLUMN;
  return count;
}

static gboolean spells(const HpCsv *csv, guint column, const char *letters)
{
  for (guint i = 0; letters[i]; i++) {
    const char *cell = hp_csv_get_cell(csv, column + i);
    if (g_ascii_tolower(cell[0]) != letters[i] || g_ascii_isalpha(cell[1]))
      return FALSE;
  }
  return TRUE;
}

/* For a heading such as "Paint name", or one in another language. */
static guint guess_name_column(const HpCsv *csv)
{
  guint guess = HP_CSV_NO_COLUMN;

  for (guint i = 0; i < csv->n_cells; i++) {
    const char *cell = hp_csv_get_cell(csv, i);
    if (strcasestr(cell, "name"))
      return i;
    if (strlen(cell) > strlen("id") && hp_field_for_label(cell) == HP_FIELD_UNKNOWN)
      guess = MIN(guess, i);
  }
  return guess;
}

static gboolean read_header(HpCsvLayout *self, const HpCsv *csv)
{
  for (guint i = 0; i < csv->n_cells; i++) {
    /* Here "a" and "b" are not alpha and blue. */
    if (spells(csv, i, "lab") || spells(csv, i, "hsb")) {
      i += 2;
      continue;
    }

    HpField field = hp_field_for_label(hp_csv_get_cell(csv, i));
    if (self->columns[field] == HP_CSV_NO_COLUMN)
      self->columns[field] = i;
    else
      self->is_ambiguous |= field > HP_FIELD_NAME;
  }
  self->columns[HP_FIELD_UNKNOWN] = HP_CSV_NO_COLUMN;
  self->has_header = TRUE;

  HpRecord record = hp_csv_layout_get_record(self, csv);
  return hp_record_has_color(&record) && find_cell(csv, 0, hp_text_is_hex) == HP_CSV_NO_COLUMN;
}

/* Three or four numbers in a row. More would leave it open which are the channels. */
static gboolean find_channels(HpCsvLayout *self, const HpCsv *csv)
{
  guint first = find_cell(csv, 0, is_number);
  guint count = 0;

  while (first != HP_CSV_NO_COLUMN && is_number(hp_csv_get_cell(csv, first + count)))
    count++;
  if (count != 3 && count != 4)
    return FALSE;

  self->columns[HP_FIELD_RED] = first;
  self->columns[HP_FIELD_GREEN] = first + 1;
  self->columns[HP_FIELD_BLUE] = first + 2;
  self->columns[HP_FIELD_ALPHA] = count == 4 ? first + 3 : HP_CSV_NO_COLUMN;
  self->columns[HP_FIELD_NAME] = find_cell(csv, 0, is_word);
  if (self->columns[HP_FIELD_NAME] == HP_CSV_NO_COLUMN)
    self->columns[HP_FIELD_NAME] = first > 0 ? 0 : count;
  return TRUE;
}

static gboolean infer_columns(HpCsvLayout *self, const HpCsv *csv)
{
  /* A name such as "decade" is hex too, so a marked colour comes first. */
  CellTest is_color =
      find_cell(csv, 0, is_marked_color) != HP_CSV_NO_COLUMN ? is_marked_color : hp_text_is_hex;
  guint column = find_cell(csv, 0, is_color);

  if (column == HP_CSV_NO_COLUMN)
    return find_channels(self, csv);

  self->columns[HP_FIELD_HEX] = column;
  self->is_grid = is_color(hp_csv_get_cell(csv, column + 1));
  if (self->is_grid)
    return TRUE;

  gboolean name_follows = column == 0 || (!is_word(hp_csv_get_cell(csv, column - 1)) &&
                                          is_word(hp_csv_get_cell(csv, column + 1)));
  self->columns[HP_FIELD_NAME] = name_follows ? column + 1 : column - 1;
  return TRUE;
}

static HpCsvLayout layout_new(const char *start, char separator, const HpCsv *model)
{
  HpCsvLayout layout = {.separator = separator,
                        .start = start,
                        .model = model ? model->row : NULL,
                        .n_cells = model ? model->n_cells : 0};

  for (gsize i = 0; i < HP_N_FIELDS; i++)
    layout.columns[i] = HP_CSV_NO_COLUMN;
  return layout;
}

/* Without a header, only a file that opens with its colours is known for a table. A spreadsheet
 * may have left the first of them as a plain number. */
static HpFit rate_first_color(const HpCsv *csv, const char *start)
{
  gboolean opens = csv->row == start || g_ascii_isdigit(*start);
  gboolean has_cells = csv->n_cells > 1 || hp_text_is_hex(hp_csv_get_cell(csv, 0));

  return opens && has_cells ? HP_FIT_POSSIBLE : HP_FIT_NONE;
}

/* A title such as "Colour" can pass for a header, so the fullest one above the colours wins. */
static HpCsvLayout detect_columns(const char *start, char separator)
{
  g_auto(HpCsv) csv = hp_csv_open(start, separator);
  HpCsvLayout header = layout_new(start, separator, NULL);
  HpCsvLayout inferred = header;

  for (int i = 0; i < MAX_LEADING_ROWS && hp_csv_next_row(&csv, NULL); i++) {
    HpCsvLayout layout = layout_new(start, separator, &csv);
    if (!inferred.model && infer_columns(&layout, &csv)) {
      inferred = layout;
      inferred.fit = rate_first_color(&csv, start);
    }
    if (find_cell(&csv, 0, is_marked_color) != HP_CSV_NO_COLUMN)
      break;

    layout = layout_new(start, separator, &csv);
    if (read_header(&layout, &csv) && count_fields(&layout) > count_fields(&header)) {
      header = layout;
      header.fit = count_fields(&header) > 1 ? HP_FIT_LIKELY : HP_FIT_POSSIBLE;
      header.stray = inferred.model;
    }
  }
  if (!header.model)
    return inferred;

  if (header.columns[HP_FIELD_NAME] == HP_CSV_NO_COLUMN &&
      header.columns[HP_FIELD_COLOR] == HP_CSV_NO_COLUMN) {
    csv.cursor = header.model;
    hp_csv_next_row(&csv, NULL);
    header.columns[HP_FIELD_NAME] = guess_name_column(&csv);
  }
  return header;
}

static gboolean is_better(const HpCsvLayout *a, const HpCsvLayout *b)
{
  if (a->has_header != b->has_header)
    return a->has_header;
  if (a->has_header && count_fields(a) != count_fields(b))
    return count_fields(a) > count_fields(b);
  return a->n_cells > b->n_cells;
}

HpCsvLayout hp_csv_layout_detect(const char *text)
{
  /* Excel's way to declare the separator. */
  if (g_ascii_strncasecmp(text, "sep=", 4) == 0 && (g_ascii_ispunct(text[4]) || text[4] == '\t')) {
    HpCsvLayout declared = detect_columns(text + strcspn(text, "\n"), text[4]);
    declared.fit = HP_FIT_SIGNATURE;
    return declared;
  }

  HpCsvLayout best = detect_columns(text, ',');
  for (const char *separator = ";\t|"; *separator; separator++) {
    HpCsvLayout layout = detect_columns(text, *separator);
    if (is_better(&layout, &best))
      best = layout;
  }
  return best;
}

HpRecord hp_csv_layout_get_record(const HpCsvLayout *self, const HpCsv *csv)
{
  HpRecord record = {0};

  for (gsize i = 0; i < HP_N_FIELDS; i++)
    if (self->columns[i] != HP_CSV_NO_COLUMN)
      record.fields[i] = hp_csv_get_cell(csv, self->columns[i]);
  return record;
}
