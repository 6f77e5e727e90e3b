/* Tells the undo history whether the user can see the effect of a step. */
#pragma once

#include "hp-undo.h"

#include <gtk/gtk.h>

/* An undo or redo of no more than these parts needs no toast while `widget` is in sight. */
void hp_widget_shows_parts(GtkWidget *widget, HpUndo *undo, HpParts parts);
