/* In a drag, GTK's software renderer draws the whole window at every frame, and is slow at icons
 * and round corners. This puts images in the place of such parts as have stayed the same. */
#pragma once

#include <gtk/gtk.h>

typedef struct _HpStills HpStills;

HpStills *hp_stills_new(void);
void hp_stills_free(HpStills *self);

/* Call it with each frame of one window. Returns a new reference to a frame that looks the same at
 * `scale`, if its origin is on a pixel. */
GskRenderNode *hp_stills_substitute(HpStills *self, GskRenderNode *frame, int scale);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpStills, hp_stills_free)
