/* Draws any part of a picture at any zoom, in a time that depends on the view's size alone.
 *
 * A pyramid holds the picture and copies of it at a half, a quarter and so on of its size, which
 * take a third more memory. It never changes, so threads may share it. */
#pragma once

#include "hp-image.h"

/* The view's point (u, v) shows the picture's point (x + u / zoom, y + v / zoom). The picture's
 * pixel (i, j) covers i to i + 1 and j to j + 1, so floor() gives the pixel under a pointer. */
typedef struct {
  double zoom; /* view pixels for one of the picture; above 0 */
  double x, y;
} HpView;

typedef struct HpPyramid HpPyramid;

/* Keeps a reference to `image`. It reads every pixel, so call it off the UI thread. Fails only
 * for lack of memory. */
HpPyramid *hp_pyramid_new(HpImage *image, GError **error);
void hp_pyramid_free(HpPyramid *self);

/* Fills `dst`, which has 4 channels. From zoom 1 up, a pixel is the picture's pixel under its
 * centre; below, the alpha-weighted average of the area that it covers. A pixel whose centre lies
 * outside the picture is transparent black. */
void hp_pyramid_render(const HpPyramid *self, HpView view, const HpPixels *dst);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpPyramid, hp_pyramid_free)
