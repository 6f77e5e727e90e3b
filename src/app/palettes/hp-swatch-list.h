/* The open palette as the page lists it: searched, sorted, and with a selection. A position is in
 * the list, and an index in the palette.
 *
 * It is a GtkSelectionModel whose items only stand for positions, so a view neither scrolls nor
 * moves its focus when colours change places. It emits "changed" when a position may hold another
 * colour, "restarted" after that if the list is a new one, to be read from its top, and "reveal"
 * with a position to bring into view. */
#pragma once

#include "hp-library.h"
#include "hp-listing.h"

#include <gtk/gtk.h>

#define HP_NO_POSITION GTK_INVALID_LIST_POSITION

/* A longer palette is searched and sorted in another thread, and the list is empty meanwhile. */
#define HP_SWATCH_LIST_AT_ONCE 20000

#define HP_TYPE_SWATCH_LIST (hp_swatch_list_get_type())
G_DECLARE_FINAL_TYPE(HpSwatchList, hp_swatch_list, HP, SWATCH_LIST, GObject)

HpSwatchList *hp_swatch_list_new(HpLibrary *library);

HpLibrary *hp_swatch_list_get_library(HpSwatchList *self);

/* Opening another palette clears the search. */
const HpListing *hp_swatch_list_get_listing(HpSwatchList *self);
void hp_swatch_list_set_search(HpSwatchList *self, const char *search);
void hp_swatch_list_set_order(HpSwatchList *self, HpOrder order, HpValue reference);

gboolean hp_swatch_list_is_busy(HpSwatchList *self);

/* Whether the palette has a colour whose code is longer than hex. */
gboolean hp_swatch_list_has_precise(HpSwatchList *self);

guint hp_swatch_list_get_length(HpSwatchList *self);

/* NULL or HP_NO_POSITION beyond the end. */
const HpSwatch *hp_swatch_list_get_swatch(HpSwatchList *self, guint position);
guint hp_swatch_list_get_index(HpSwatchList *self, guint position);

guint hp_swatch_list_count_selected(HpSwatchList *self);

/* The position of the first, or HP_NO_POSITION. */
guint hp_swatch_list_get_first_selected(HpSwatchList *self);

/* Their indexes, as guint, in the order in which they are listed. */
GArray *hp_swatch_list_get_selected(HpSwatchList *self);

/* Selects what is listed of `count` indexes from `first`, and no others. */
void hp_swatch_list_select_indexes(HpSwatchList *self, guint first, guint count);

/* Selects that position alone, and reveals it. */
void hp_swatch_list_go_to(HpSwatchList *self, guint position);
