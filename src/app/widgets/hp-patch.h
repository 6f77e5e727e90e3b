/* A patch of one colour, which can be dragged out as text or as application/x-color. */
#pragma once

#include "hp-color.h"

#include <gtk/gtk.h>

#define HP_TYPE_PATCH (hp_patch_get_type())
G_DECLARE_FINAL_TYPE(HpPatch, hp_patch, HP, PATCH, GtkWidget)

/* `css_class` gives it a size. */
HpPatch *hp_patch_new(const char *css_class);

HpColor hp_patch_get_color(HpPatch *self);
void hp_patch_set_color(HpPatch *self, HpColor color);
