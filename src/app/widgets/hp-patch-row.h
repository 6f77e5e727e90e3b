/* A row of colours, each a button that selects it through the action win.select-color. */
#pragma once

#include "hp-color.h"

#include <gtk/gtk.h>

#define HP_TYPE_PATCH_ROW (hp_patch_row_get_type())
G_DECLARE_FINAL_TYPE(HpPatchRow, hp_patch_row, HP, PATCH_ROW, GtkBox)

/* Slots beyond `n_colors`, up to `n_slots`, are shown empty. */
void hp_patch_row_set_colors(HpPatchRow *self, const HpColor *colors, int n_colors, int n_slots);

/* A button that adds the row's colours to the open palette through win.add-to-palette. */
GtkWidget *hp_patch_row_create_add_button(HpPatchRow *self, const char *what);
