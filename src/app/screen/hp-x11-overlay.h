/* An X11 screen, frozen under a window that shows a copy of it, with the magnifier and its keys on
 * top. So the magnifier never samples itself, and the pixel seen is the pixel taken. */
#pragma once

#include "hp-magnifier.h"
#include "hp-pick-run.h"

#include <X11/Xlib.h>

typedef struct HpX11Overlay HpX11Overlay;

HpX11Overlay *hp_x11_overlay_new(Display *display);

/* Its windows go when the display is closed. */
void hp_x11_overlay_free(HpX11Overlay *self);

/* In device pixels. */
HpImage *hp_x11_overlay_get_screen(HpX11Overlay *self);

void hp_x11_overlay_update(HpX11Overlay *self, const HpMagnifier *magnifier, HpPickRun *run);
