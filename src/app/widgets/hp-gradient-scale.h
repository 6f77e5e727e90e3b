/* A slider whose trough shows the colours along it. */
#pragma once

#include "hp-color.h"

#include <gtk/gtk.h>

/* Every channel of RGB, HSV and HSL runs straight between sixths of its range. */
#define HP_SCALE_STOPS 7

#define HP_TYPE_GRADIENT_SCALE (hp_gradient_scale_get_type())
G_DECLARE_FINAL_TYPE(HpGradientScale, hp_gradient_scale, HP, GRADIENT_SCALE, GtkScale)

void hp_gradient_scale_set_colors(HpGradientScale *self, const HpColor colors[HP_SCALE_STOPS]);
