/* The enlarged pixels around the pointer, with the colour that would be taken and those that have
 * been. */
#pragma once

#include "hp-image.h"

#include <cairo.h>

typedef struct {
  HpImage *screen; /* not held */
  int x;           /* a pixel of it */
  int y;
  int zoom;    /* steps from the usual one; see hp_magnifier_zoom() */
  int average; /* the side of the square that is taken: 1, 3 or 5 */
} HpMagnifier;

/* Stops at either end. The largest average is in view at every zoom. */
void hp_magnifier_zoom(HpMagnifier *self, int steps);

/* As 0xRRGGBB, averaged as on the Image page. */
guint32 hp_magnifier_get_color(const HpMagnifier *self);

/* A new image, with `scale` as its device scale. `taken` are 0xRRGGBB, oldest first. */
cairo_surface_t *hp_magnifier_draw(const HpMagnifier *self, const guint32 *taken, guint n_taken,
                                   int scale);

/* An empty image in the magnifier's style, for white text. The size is before scaling. */
cairo_surface_t *hp_magnifier_create_panel(int width, int height, int scale);
