/* Charts against hue, drawn alike in the window and in files.
 *
 * A chart has two layers. The frame (axes and legend) holds while the saturation and value move,
 * so a window keeps it; the data is drawn afresh. */
#pragma once

#include "hp-comparison.h"

typedef struct HpChart HpChart;

typedef struct {
  /* Computes the data, and the top of the side axis. */
  void (*update)(HpChart *self);
  double (*get_min_height)(const HpChart *self, const HpCanvas *canvas, double width);
  /* Where in `box` hue runs from 0 to 1, from the top of the curves to the axis. */
  HpBox (*get_area)(const HpChart *self, const HpCanvas *canvas, HpBox box);
  void (*draw_frame)(const HpChart *self, const HpCanvas *canvas, HpBox box);
  /* It draws no text, so it may run in any thread. */
  void (*draw_data)(const HpChart *self, const HpCanvas *canvas, HpBox box);
  /* The text that goes with the data. It may be NULL. */
  void (*draw_figures)(const HpChart *self, const HpCanvas *canvas, HpBox box);
  /* Appends the values at a hue, as one line for each wheel. */
  void (*read_out)(const HpChart *self, double hue, GString *out);
  /* Appends what the chart shows, in words. */
  void (*describe)(const HpChart *self, GString *out);
} HpChartKind;

struct HpChart {
  const HpChartKind *kind;
  HpComparison comparison;
  gboolean detailed; /* with axis titles and landmarks */

  /* Set by update(). The frame has to be drawn again when `top` changes. */
  double top;
  HpBrightness *brightness; /* of each sweep, or NULL */
};

/* Frees its comparison and its data. */
void hp_chart_clear(HpChart *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HpChart, hp_chart_clear)

void hp_chart_draw_figures(const HpChart *self, const HpCanvas *canvas, HpBox box);

/* The frame, the data and its figures. */
void hp_chart_draw(const HpChart *self, const HpCanvas *canvas, HpBox box);

/* The first sweep's levels, above its colours and their greys. */
extern const HpChartKind hp_curves_chart;

/* Every sweep's brightness or pace, with its range, ratio and peaks. */
extern const HpChartKind hp_brightness_chart;

/* The sweep of such a chart that has the lowest max/min, or -1 where no one stands out. */
int hp_brightness_chart_find_most_even(const HpChart *self);
