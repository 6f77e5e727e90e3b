/* The axes that charts share: hue along the bottom, a quantity up the side. */
#pragma once

#include "hp-canvas.h"

#define HP_N_HUE_UNITS 3

typedef struct {
  const char *name;
  const char *label; /* N_() */
  double turn;       /* what a whole turn reads */
  int decimals;
  const char *suffix;
  int divisions;
} HpHueUnit;

/* Degrees, the default, is first. */
extern const HpHueUnit hp_hue_units[HP_N_HUE_UNITS];

const HpHueUnit *hp_hue_unit_find(const char *name, GError **error);
void hp_hue_unit_append(const HpHueUnit *self, double hue, GString *out);

/* What the axes leave of `box` for the data, on whole pixels. */
HpBox hp_axes_get_area(const HpCanvas *canvas, HpBox box, gboolean titled);

/* Grid lines over `grid_height` of `area`, with ticks and labels below all of it. `titled` adds
 * the axis's name. */
void hp_axes_draw_hue(const HpCanvas *canvas, HpBox area, double grid_height, const HpHueUnit *unit,
                      gboolean titled);

/* From 0 to `top`. `title` may be NULL. */
void hp_axes_draw_side(const HpCanvas *canvas, HpBox area, double top, const char *title);
