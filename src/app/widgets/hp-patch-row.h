/* A row of colours, each a button that selects it through the action win.select-value. */
#pragma once

#include "hp-value.h"

#include <gtk/gtk.h>

#define HP_TYPE_PATCH_ROW (hp_patch_row_get_type())
G_DECLARE_FINAL_TYPE(HpPatchRow, hp_patch_row, HP, PATCH_ROW, GtkBox)

/* Slots beyond `n_colors`, up to `n_slots`, are shown empty. */
void hp_patch_row_set_colors(HpPatchRow *self, const HpValue *colors, int n_colors, int n_slots);

/* What the colours are called once they are in a palette: one for each. It takes `names`. */
void hp_patch_row_set_names(HpPatchRow *self, GStrv names);

/* A button that adds the row's colours to the open palette, with a menu that can make a new one
 * called `what`. */
GtkWidget *hp_patch_row_create_add_button(HpPatchRow *self, const char *what);
