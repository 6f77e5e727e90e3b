/* A picture as the Image page's panes show it together: one place, one zoom, one cursor.
 * It emits "changed". Lengths are in device pixels, so zoom 1 shows pixel for pixel. */
#pragma once

#include "hp-picture.h"
#include "hp-preview.h"

#include <cairo.h>

#define HP_TYPE_SCENE (hp_scene_get_type())
G_DECLARE_FINAL_TYPE(HpScene, hp_scene, HP, SCENE, GObject)

/* It follows `picture`, and fits each one that is opened. */
HpScene *hp_scene_new(HpPicture *picture);
HpImage *hp_scene_get_image(HpScene *self);

/* The size of a pane. It emits nothing, as it is called during layout. */
void hp_scene_set_size(HpScene *self, int width, int height);

HpView hp_scene_get_view(HpScene *self);
void hp_scene_fit(HpScene *self);

/* Keeps the point (u, v) of the pane in place. */
void hp_scene_zoom_at(HpScene *self, double zoom, double u, double v);
void hp_scene_zoom(HpScene *self, double zoom);

/* Puts the picture's point (x, y) at the pane's top left, as far as its edges allow. */
void hp_scene_pan_to(HpScene *self, double x, double y);

/* The pixel that is pointed at, which every pane marks. FALSE where there is none. */
gboolean hp_scene_get_cursor(HpScene *self, int *x, int *y);
HpAspect hp_scene_get_cursor_aspect(HpScene *self);

/* `aspect` is that of the pane that points. A place outside the picture clears it. */
void hp_scene_set_cursor(HpScene *self, HpAspect aspect, int x, int y);

/* The side of the square that hp_scene_sample() averages: odd, and 1 at first. */
void hp_scene_set_sample_size(HpScene *self, int size);

/* The picture's colour at the cursor as 0xRRGGBBAA, adjusted unless the original is pointed at.
 * FALSE where there is no cursor. */
gboolean hp_scene_sample(HpScene *self, guint32 *color);

/* Counts the changes that alter what hp_scene_render() gives. */
guint hp_scene_get_serial(HpScene *self);

/* Fills an ARGB32 image of a pane's size. The cost depends on that size alone. */
void hp_scene_render(HpScene *self, HpAspect aspect, cairo_surface_t *surface);

/* Frees the pixels that one rendering keeps for the next. */
void hp_scene_drop_cache(HpScene *self);
