/* What goes with the OKLCh sliders: a legend of the edges, the colour to copy, and the way to the
 * most chroma. It is as tall as three sliders, so that changing to them moves nothing. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

/* Its parent must hold `workspace`. */
GtkWidget *hp_oklch_tools_new(HpWorkspace *workspace);
