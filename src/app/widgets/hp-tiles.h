/* Lays its children out in equal columns, as many as fit. Spare height goes to the rows that have
 * a child that expands. Children are added and removed as with any GtkBox. */
#pragma once

#include <gtk/gtk.h>

#define HP_TYPE_TILES (hp_tiles_get_type())
G_DECLARE_FINAL_TYPE(HpTiles, hp_tiles, HP, TILES, GtkBox)

/* A column is at least `min_width` wide, or more with large text, unless it is the only one. */
void hp_tiles_set_columns(HpTiles *self, int max_columns, int min_width);

void hp_tiles_set_row_gap(HpTiles *self, int gap);
