/* Takes what is pasted or dropped into the workspace: colours, a picture or files. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

/* From the clipboard of `widget`. */
void hp_incoming_paste(GtkWidget *widget, HpWorkspace *workspace);

void hp_incoming_accept_drops(GtkWidget *widget, HpWorkspace *workspace);

/* For a widget that takes a dropped colour for itself. Files and images are left to the window. */
gboolean hp_incoming_has_color(GdkDrop *drop);

/* Reads the drop and finishes it. `take_color` gets `taker` and a `const HpValue *`, and is called
 * again if the reading was a guess and the user takes the other one. */
void hp_incoming_read_drop(GdkDrop *drop, HpWorkspace *workspace, HpOfferFunc take_color,
                           GObject *taker);
