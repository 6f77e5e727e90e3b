/* The enlarged pixels around the pointer, with the colour of the one that would be taken. */
#pragma once

#include <cairo.h>
#include <glib.h>

#define HP_MAGNIFIER_WIDTH 136
#define HP_MAGNIFIER_HEIGHT 162

/* `shot` is an RGB24 image surface, and x and y lie inside it. Gives 0xRRGGBB. */
guint32 hp_magnifier_get_pixel(cairo_surface_t *shot, int x, int y);

void hp_magnifier_draw(cairo_t *cr, cairo_surface_t *shot, int x, int y);
