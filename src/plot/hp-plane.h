/* Two-dimensional slices of the colour space, as exact vector gradients. */
#pragma once

#include "hp-canvas.h"

/* Saturation grows to the right, value upward. */
void hp_plane_draw_sv(cairo_t *cr, HpBox box, double hue);

/* Hue grows to the right, HSL saturation upward. */
void hp_plane_draw_hs(cairo_t *cr, HpBox box, double lightness);
