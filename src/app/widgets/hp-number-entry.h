/* An editable number. It emits "entered" with a double only after the user has edited it, so
 * that, unlike a spin button, it never rounds a value by being focused. The first click selects it
 * all. */
#pragma once

#include <gtk/gtk.h>

#define HP_TYPE_NUMBER_ENTRY (hp_number_entry_get_type())
G_DECLARE_FINAL_TYPE(HpNumberEntry, hp_number_entry, HP, NUMBER_ENTRY, GtkEntry)

typedef struct {
  const char *label; /* N_(): names it in errors and to screen readers */
  double min;
  double max;
  int decimals; /* shown */
  double step;  /* of the arrow keys and the wheel */
  gboolean whole;
} HpNumberRange;

/* `range` must outlive the entry. */
void hp_number_entry_set_range(HpNumberEntry *self, const HpNumberRange *range);

double hp_number_entry_get_value(HpNumberEntry *self);

/* Reads the text as it stands, entered or not. Returns FALSE, in silence, where it would be
 * refused.
 */
gboolean hp_number_entry_peek(HpNumberEntry *self, double *value);

/* Drops any edit under way, and emits nothing. */
void hp_number_entry_set_value(HpNumberEntry *self, double value);

/* Takes an edit under way, and enters the number that many steps above it. */
void hp_number_entry_step(HpNumberEntry *self, int steps);

/* Takes an edit under way, as Enter does. Returns FALSE, and says why, when it is refused. */
gboolean hp_number_entry_commit(HpNumberEntry *self);
