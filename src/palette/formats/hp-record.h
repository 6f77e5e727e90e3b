/* A colour given as labelled fields: a row of a table, or a JSON object. */
#pragma once

#include "hp-import.h"

typedef enum {
  HP_FIELD_UNKNOWN,
  HP_FIELD_RESTATED, /* the same colour again in another model, such as "hsl" */
  HP_FIELD_NAME,
  HP_FIELD_ALPHA,
  /* From here on, each gives the colour or a part of it. */
  HP_FIELD_RED,
  HP_FIELD_GREEN,
  HP_FIELD_BLUE,
  HP_FIELD_HEX,
  HP_FIELD_RGB,
  HP_FIELD_VALUE,
  HP_FIELD_COLOR, /* or its name, beside a field that is more exact */
  HP_N_FIELDS,
} HpField;

/* NULL for a field that the file lacks, "" for one that is empty. */
typedef struct {
  const char *fields[HP_N_FIELDS];
} HpRecord;

/* The field that a heading or key labels, whatever its case, spacing and bracketed units. */
HpField hp_field_for_label(const char *label);

/* Whether the record has the fields for a colour. */
gboolean hp_record_has_color(const HpRecord *record);

/* Adds records to an import. Whether 1 means a little or the most depends on the other numbers
 * in the file, so the colours are right only after hp_records_finish(). */
typedef struct HpRecords HpRecords;

HpRecords *hp_records_new(HpImport *import);
gboolean hp_records_add(HpRecords *self, const HpRecord *record, GError **error);

/* For the colour that was added last. */
gboolean hp_records_set_alpha(HpRecords *self, const char *alpha, GError **error);

void hp_records_finish(HpRecords *self);
void hp_records_free(HpRecords *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpRecords, hp_records_free)
