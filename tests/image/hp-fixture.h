/* Pictures for tests and benchmarks. */
#pragma once

#include "hp-image.h"

/* Noise, the same on every run, with `padding` bytes of it after each row but the last. The data
 * is for g_free(). */
HpPixels hp_fixture_noise(int width, int height, int n_channels, gsize padding);

HpImage *hp_fixture_noise_image(int width, int height, int n_channels);

/* From 0xRRGGBBAA values, row by row. */
HpImage *hp_fixture_image(int width, int height, const guint32 *colors);

/* As 0xRRGGBBAA. */
guint32 hp_fixture_pixel(const HpPixels *pixels, int x, int y);

/* The seconds that the quickest of several calls takes. */
double hp_fixture_time(void (*func)(gpointer data), gpointer data);
