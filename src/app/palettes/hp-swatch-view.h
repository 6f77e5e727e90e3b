/* A list's colours as a grid or as rows, to be selected and renamed in place. Scrolling and the
 * focus follow the selection only when the list asks for that. gtk_widget_grab_focus() goes to
 * the first selected colour.
 *
 * It emits "chosen" with a position on Enter, and on a click or an arrow key with no modifier.
 * Other ways to select, which lead to a menu or an edit, choose nothing. */
#pragma once

#include "hp-swatch-list.h"

#include <adwaita.h>

#define HP_TYPE_SWATCH_VIEW (hp_swatch_view_get_type())
G_DECLARE_FINAL_TYPE(HpSwatchView, hp_swatch_view, HP, SWATCH_VIEW, AdwBin)

/* `menu` is the context menu. Nothing is shown until the next function has been called. */
void hp_swatch_view_set_up(HpSwatchView *self, HpSwatchList *list, GMenuModel *menu);
void hp_swatch_view_set_as_rows(HpSwatchView *self, gboolean as_rows);

GtkAdjustment *hp_swatch_view_get_adjustment(HpSwatchView *self);

/* Puts an entry over the name of the first selected colour. */
void hp_swatch_view_rename(HpSwatchView *self);
