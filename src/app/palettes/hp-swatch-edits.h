/* What can be done to the colours that are selected in a list. Each edit is one undo step, and
 * none touches the current colour. */
#pragma once

#include "hp-swatch-list.h"

/* The selected colours, in the order in which they are listed. */
HpPalette *hp_swatch_edits_copy(HpSwatchList *list);

/* Then selects the colour that has taken the first one's position, or the last. */
void hp_swatch_edits_delete(HpSwatchList *list);

/* Gathers them before the colour at `position`, or after the last for the list's length. Fails
 * while the list is sorted, as nothing would be seen to move. */
gboolean hp_swatch_edits_move(HpSwatchList *list, guint position, GError **error);

/* The same, past the colour before the first or after the last of them. */
gboolean hp_swatch_edits_step(HpSwatchList *list, gboolean forward, GError **error);

/* To the end of the palette at that index, or for the library's length to a new palette. */
void hp_swatch_edits_send(HpSwatchList *list, guint palette_index);

/* These act on one index of the open palette, and select it. */
void hp_swatch_edits_rename(HpSwatchList *list, guint index, const char *name);
void hp_swatch_edits_replace(HpSwatchList *list, guint index, HpValue color);

/* Gives the palette the list's order. What the search leaves out goes to the end. */
void hp_swatch_edits_keep_order(HpSwatchList *list);
