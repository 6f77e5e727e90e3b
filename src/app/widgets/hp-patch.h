/* A patch of one colour, which can be dragged out as text or as application/x-color. */
#pragma once

#include "hp-value.h"

#include <gtk/gtk.h>

/* Dragged beside those, with hp_value_to_text(), as application/x-color holds only sRGB. */
#define HP_VALUE_MIME_TYPE "application/x-hue-picker-value"

#define HP_TYPE_PATCH (hp_patch_get_type())
G_DECLARE_FINAL_TYPE(HpPatch, hp_patch, HP, PATCH, GtkWidget)

/* `css_class` gives it a size. */
HpPatch *hp_patch_new(const char *css_class);

HpValue hp_patch_get_color(HpPatch *self);
void hp_patch_set_color(HpPatch *self, HpValue color);

/* For a widget that is dragged in a patch's stead. */
GdkContentProvider *hp_patch_create_content(HpPatch *self);
void hp_patch_set_drag_icon(GdkDrag *drag, HpValue color);
