/* The current colour in each notation and template that the user shows; a click copies one. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_NOTATION_LIST (hp_notation_list_get_type())
G_DECLARE_FINAL_TYPE(HpNotationList, hp_notation_list, HP, NOTATION_LIST, GtkBox)

GtkWidget *hp_notation_list_new(HpWorkspace *workspace);
