/* Holds the scrolled grid or rows, and lays an entry over the name of the colour that is being
 * renamed. Enter or leaving the entry keeps the name, and Esc drops it.
 *
 * It emits "finished" when the entry is about to go while it has the focus. */
#pragma once

#include "hp-swatch-list.h"

#include <adwaita.h>

#define HP_TYPE_SWATCH_RENAMER (hp_swatch_renamer_get_type())
G_DECLARE_FINAL_TYPE(HpSwatchRenamer, hp_swatch_renamer, HP, SWATCH_RENAMER, AdwBin)

HpSwatchRenamer *hp_swatch_renamer_new(HpSwatchList *list, GtkScrolledWindow *scroller);

void hp_swatch_renamer_begin(HpSwatchRenamer *self, guint position);
