/* Shows whatever colour is at one position of a list: as a tile of the grid, or as a row. */
#pragma once

#include "hp-patch.h"
#include "hp-swatch-list.h"

#define HP_TYPE_SWATCH_TILE (hp_swatch_tile_get_type())
G_DECLARE_FINAL_TYPE(HpSwatchTile, hp_swatch_tile, HP, SWATCH_TILE, GtkBox)

/* Makes the children of a GtkGridView, or with `as_rows` of a GtkListView. */
GtkListItemFactory *hp_swatch_tile_create_factory(HpSwatchList *list, gboolean as_rows);

guint hp_swatch_tile_get_position(HpSwatchTile *self);
HpPatch *hp_swatch_tile_get_patch(HpSwatchTile *self);
GtkWidget *hp_swatch_tile_get_name_widget(HpSwatchTile *self);

/* Of the tiles that a view has made: the one for a position, and the one at a point. Both may
 * give NULL. */
HpSwatchTile *hp_swatch_tile_find(GtkWidget *view, guint position);
HpSwatchTile *hp_swatch_tile_pick(GtkWidget *ancestor, double x, double y);
