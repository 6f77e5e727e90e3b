/* Lines through many points, quickly enough to draw dozens at every frame of a drag. */
#pragma once

#include <cairo.h>

typedef struct {
  double x, y;
} HpLinePoint;

/* Drops the points that a line passes within a tenth of a unit anyway, and returns how many are
 * left. */
int hp_line_simplify(HpLinePoint *points, int n_points);

/* Strokes with the source, width and dash of `cr`, which has no current path and is not rotated.
 * Joins are round and ends are cut square. A dash is one length on and one off. */
void hp_line_stroke(cairo_t *cr, const HpLinePoint *points, int n_points);

/* The same by Cairo's own stroker. It serves vector files, and judges the other in the tests. */
void hp_line_stroke_exactly(cairo_t *cr, const HpLinePoint *points, int n_points);
