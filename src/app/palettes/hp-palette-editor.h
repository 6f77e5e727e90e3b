/* The colours of the open palette, with the means to search, sort and edit them. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_PALETTE_EDITOR (hp_palette_editor_get_type())
G_DECLARE_FINAL_TYPE(HpPaletteEditor, hp_palette_editor, HP, PALETTE_EDITOR, GtkBox)

HpPaletteEditor *hp_palette_editor_new(HpWorkspace *workspace);
