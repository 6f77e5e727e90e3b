/* A list of check boxes for a popover, kept in a setting that lists names. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
  const char *name;
  const char *label;   /* translated */
  const char *summary; /* translated, or NULL; hp_fit_popover() wraps it */
  GtkWidget *button;   /* at the end of its row, or NULL */
} HpChecklistItem;

typedef enum {
  HP_CHECKLIST_LISTS_CHECKED, /* and the last one cannot be cleared */
  HP_CHECKLIST_LISTS_CLEARED,
} HpChecklistMode;

GtkWidget *hp_checklist_new(GSettings *settings, const char *key, HpChecklistMode mode,
                            const HpChecklistItem *items, int n_items);
