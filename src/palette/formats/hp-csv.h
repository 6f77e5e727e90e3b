/* Rows and cells of separated values (RFC 4180), as spreadsheets and people write them. */
#pragma once

#include <glib.h>

typedef struct {
  const char *cursor; /* where the next row starts: set it to read from elsewhere */
  char separator;
  const char *row; /* where the current row starts */
  guint n_cells;   /* up to the last that is not empty */
  GString *texts;  /* the cells, each with its NUL */
  GArray *offsets; /* of guint, into `texts` */
} HpCsv;

HpCsv hp_csv_open(const char *text, char separator);
void hp_csv_clear(HpCsv *self);

/* Moves to the next row with text in it. FALSE at the end, or with an error for bad quotes. */
gboolean hp_csv_next_row(HpCsv *self, GError **error);

/* Trimmed unless it was quoted, and without a formula's guard. "" beyond the row's end. */
const char *hp_csv_get_cell(const HpCsv *self, guint column);

/* Appends a cell that reads back as `text`, and that no spreadsheet runs as a formula. */
void hp_csv_append_cell(GString *out, const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HpCsv, hp_csv_clear)
