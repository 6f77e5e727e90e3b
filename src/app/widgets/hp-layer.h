/* An image that covers a widget and is kept between frames. It may be drawn in a thread, while the
 * other widgets follow the same change. */
#pragma once

#include <gtk/gtk.h>

typedef struct HpLayer HpLayer;

typedef void (*HpLayerFunc)(GtkWidget *widget, cairo_t *cr);

/* `draw` has to replace every pixel, as the last drawing is still there. `finish`, which may be
 * NULL, adds what only the main thread can draw, such as text. */
HpLayer *hp_layer_new(GtkWidget *widget, HpLayerFunc draw, HpLayerFunc finish);
void hp_layer_free(HpLayer *self);

/* Has it drawn again at the widget's next snapshot. The second also frees its pixels. */
void hp_layer_forget(HpLayer *self);
void hp_layer_release(HpLayer *self);

/* Forgets, and begins to draw in a thread. Only the first call between two frames begins one,
 * since each later change makes its work useless. */
void hp_layer_begin(HpLayer *self);

/* Call this before changing what `draw` reads. All the others here do. */
void hp_layer_wait(HpLayer *self);

/* Draws what is still to be drawn, and shows it. */
void hp_layer_snapshot(HpLayer *self, GtkSnapshot *snapshot);
