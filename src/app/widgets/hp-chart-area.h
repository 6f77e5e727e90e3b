/* A widget that draws with Cairo in two layers, and keeps both between frames: a frame of axes,
 * which seldom changes, and the data on it. A subclass may paint more after chaining up. */
#pragma once

#include "hp-canvas.h"

#include <gtk/gtk.h>

#define HP_TYPE_CHART_AREA (hp_chart_area_get_type())
G_DECLARE_DERIVABLE_TYPE(HpChartArea, hp_chart_area, HP, CHART_AREA, GtkWidget)

typedef void (*HpChartPart)(HpChartArea *self, const HpCanvas *canvas, HpBox box);

struct _HpChartAreaClass {
  GtkWidgetClass parent_class;

  double (*get_min_height)(HpChartArea *self, const HpCanvas *canvas, double width);
  HpChartPart draw_frame;
  HpChartPart draw_data;    /* with no text, as it may run in a thread */
  HpChartPart draw_figures; /* the data's text, or NULL */
};

/* Has the data drawn again, or both layers. */
void hp_chart_area_forget_data(HpChartArea *self);
void hp_chart_area_forget_frame(HpChartArea *self);

/* Begins to draw the data in a thread, while the other widgets catch up. Call
 * hp_chart_area_wait() before changing what draw_data() reads. Unmapping waits too. */
void hp_chart_area_begin_data(HpChartArea *self);
void hp_chart_area_wait(HpChartArea *self);
