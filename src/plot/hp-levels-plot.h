/* A curve for each emitter against hue, above a strip of colours and one of their greys. The curves
 * chart and the wheel editor are both made of this. `detailed` adds axis titles, and a line of room
 * on top. */
#pragma once

#include "hp-axes.h"
#include "hp-sweep.h"

/* One a degree, with 360° as the last. */
#define HP_LEVEL_SAMPLES 361

/* The pen of the emitter at `index`. It keeps its colour whichever others there are. */
HpPen hp_levels_plot_get_pen(const char *ids, int index);

double hp_levels_plot_get_min_height(const HpCanvas *canvas, const char *ids, gboolean detailed);

/* The curves and the strips together, and the curves' part of that. */
HpBox hp_levels_plot_get_area(const HpCanvas *canvas, HpBox box, gboolean detailed);
HpBox hp_levels_plot_get_curves_area(const HpCanvas *canvas, HpBox area);

/* The axes and the legend. */
void hp_levels_plot_draw_frame(const HpCanvas *canvas, HpBox area, const char *ids,
                               const HpHueUnit *unit, gboolean detailed);

void hp_levels_plot_sample(const HpRing *ring, HpLevels samples[HP_LEVEL_SAMPLES]);
void hp_levels_plot_draw_curves(const HpCanvas *canvas, HpBox area, const char *ids,
                                const HpLevels samples[HP_LEVEL_SAMPLES]);
void hp_levels_plot_draw_strips(const HpCanvas *canvas, HpBox area, const HpLight *light,
                                const HpLevels samples[HP_LEVEL_SAMPLES]);
