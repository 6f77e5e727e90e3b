/* The bar that lists the magnifier's keys. */
#pragma once

#include "hp-pick-run.h"

#include <cairo.h>

/* A new image in the desktop's font, on as many lines as `room` device pixels of width call for. */
cairo_surface_t *hp_magnifier_keys_draw(HpPickRun *run, int room, int scale);
