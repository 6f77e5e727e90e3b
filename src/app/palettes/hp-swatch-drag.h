/* Dragging in a palette. Its own colours change places, and can be dragged out as a patch can.
 * A colour from elsewhere replaces the one that it is dropped on, or else is added. */
#pragma once

#include "hp-swatch-view.h"
#include "hp-workspace.h"

/* `area` holds `view`, and takes drops while that is hidden too. It must keep the others alive. */
void hp_swatch_drag_add(GtkWidget *area, HpSwatchView *view, HpSwatchList *list,
                        HpWorkspace *workspace);
