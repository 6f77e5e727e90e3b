/* Files of one grey pixel, by which to find out what a loader does.
 *
 * From version 2.44, GdkPixbuf may load through glycin, which applies profiles itself and gives
 * straight alpha. So that nothing is corrected twice, a loader is tried on one of these the first
 * time that a picture has a profile, or a TIFF has alpha. */
#pragma once

#include "hp-container.h"

/* The pixel's red, green and blue, as stored. */
#define HP_PROBE_LEVEL 55

/* Opaque, with that ICC profile. */
GBytes *hp_probe_new_bmp(GBytes *profile);
GBytes *hp_probe_new_gif(GBytes *profile);
GBytes *hp_probe_new_tiff(GBytes *profile);
GBytes *hp_probe_new_webp(GBytes *profile);

/* With no profile. `kind` is not HP_ALPHA_STRAIGHT. */
GBytes *hp_probe_new_translucent_tiff(HpAlpha kind, guint8 alpha);
