/* The actions of the group "swatch", which work on a list's selection. */
#pragma once

#include "hp-swatch-view.h"
#include "hp-workspace.h"

/* `widget` holds `view`, and must keep the others alive. */
void hp_swatch_actions_add(GtkWidget *widget, HpSwatchView *view, HpSwatchList *list,
                           HpWorkspace *workspace);
