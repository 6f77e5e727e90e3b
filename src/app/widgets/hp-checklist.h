/* A menu button's popover of check boxes, kept in a setting that lists names. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
  const char *name;
  const char *label;   /* translated */
  const char *summary; /* translated, or NULL */
} HpChecklistItem;

typedef enum {
  HP_CHECKLIST_LISTS_CHECKED, /* and the last one cannot be cleared */
  HP_CHECKLIST_LISTS_CLEARED,
} HpChecklistMode;

/* The strings of `items` must be static. */
GtkWidget *hp_checklist_new(GSettings *settings, const char *key, HpChecklistMode mode,
                            const HpChecklistItem *items, int n_items);
