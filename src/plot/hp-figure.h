/* Charts as titled figures, fit for an article, in PNG, SVG or PDF. */
#pragma once

#include "hp-chart.h"

#define HP_N_FIGURE_KINDS 3
#define HP_N_FIGURE_FORMATS 3

typedef struct HpFigure HpFigure;

typedef struct {
  const char *name;
  const char *title; /* N_() */
  HpBox (*get_size)(const HpFigure *self);
  char *(*get_caption)(const HpFigure *self);
  void (*draw)(const HpFigure *self, const HpCanvas *canvas, HpBox box);
} HpFigureKind;

struct HpFigure {
  const HpFigureKind *kind;
  HpComparison comparison;
  double lightness; /* of the plane */
};

static inline void hp_figure_clear(HpFigure *self)
{
  hp_comparison_clear(&self->comparison);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HpFigure, hp_figure_clear)

typedef struct {
  const char *extension;
  const char *label;
  cairo_surface_t *(*begin)(cairo_write_func_t write, void *closure, double width, double height);
} HpFigureFormat;

extern const HpFigureKind hp_figure_kinds[HP_N_FIGURE_KINDS];
extern const HpFigureFormat hp_figure_formats[HP_N_FIGURE_FORMATS];

const HpFigureKind *hp_figure_kind_find(const char *name, GError **error);

/* Translated. The brightness figure is named after what it measures. */
const char *hp_figure_kind_get_title(const HpFigureKind *self, const HpMeasure *measure);

/* By the extension of `path`. */
const HpFigureFormat *hp_figure_format_find(const char *path, GError **error);

/* Writes the file atomically, in the format of its extension. Any thread may call it. */
gboolean hp_figure_save(const HpFigure *self, const char *path, GError **error);
