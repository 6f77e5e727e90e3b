/* The colours of the open palette, in a recycling list, with the means to rename, reorder and
 * delete them. */
#pragma once

#include "hp-library.h"

#include <gtk/gtk.h>

#define HP_TYPE_PALETTE_EDITOR (hp_palette_editor_get_type())
G_DECLARE_FINAL_TYPE(HpPaletteEditor, hp_palette_editor, HP, PALETTE_EDITOR, GtkBox)

HpPaletteEditor *hp_palette_editor_new(HpLibrary *library);
