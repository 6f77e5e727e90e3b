/* The side of the window that is always in view: swatch, plane, entry, sliders and history. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_PICKER_PANEL (hp_picker_panel_get_type())
G_DECLARE_FINAL_TYPE(HpPickerPanel, hp_picker_panel, HP, PICKER_PANEL, GtkBox)

HpPickerPanel *hp_picker_panel_new(HpWorkspace *workspace);
