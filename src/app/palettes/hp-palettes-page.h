/* Chooses, makes, renames, imports and exports palettes, and tells of trouble with their store. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_PALETTES_PAGE (hp_palettes_page_get_type())
G_DECLARE_FINAL_TYPE(HpPalettesPage, hp_palettes_page, HP, PALETTES_PAGE, GtkBox)

GtkWidget *hp_palettes_page_new(HpWorkspace *workspace);
