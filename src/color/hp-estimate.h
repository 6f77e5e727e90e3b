/* Quicker stand-ins for functions of libm, good to 13 digits. They have no branch to be missed. */
#pragma once

#include <glib.h>
#include <math.h>

/* cbrt(), for 0 or a positive number that is neither huge nor tiny. */
static inline double hp_estimate_cbrt(double x)
{
  union {
    double value;
    guint64 bits;
  } guess = {x};

  /* A double's bits are nearly its logarithm, so a third of them, with the exponent's bias put
   * back, is within 4% of the root. Each step of Halley's method then triples the digits. */
  guess.bits = guess.bits / 3 + (guint64)((1023 * 2.0 / 3 - 0.0337) * 0x1p52);

  double root = guess.value;
  for (int step = 0; step < 2; step++) {
    double cube = root * root * root;

    root = root * (cube + 2 * x) / (2 * cube + x);
  }
  return x > 0 ? root : 0;
}

/* The angle of a point other than the origin, from 0 to 360. */
static inline double hp_estimate_degrees(double x, double y)
{
  /* atan(i / 8) */
  static const double known[] = {0.0,
                                 0.12435499454676144,
                                 0.24497866312686414,
                                 0.35877067027057225,
                                 0.4636476090008061,
                                 0.5585993153435624,
                                 0.6435011087932844,
                                 0.7188299996216245,
                                 0.7853981633974483};
  double low = MIN(fabs(x), fabs(y));
  double high = MAX(fabs(x), fabs(y));
  int nearest = (int)(8 * low / high + 0.5);

  /* The tangent of what is left is at most 1/16, for which five terms of the series do. */
  double t = (8 * low - nearest * high) / (8 * high + nearest * low);
  double tt = t * t;
  double rest = t - t * tt * ((1.0 / 3 - tt * (1.0 / 5)) + tt * tt * (1.0 / 7 - tt * (1.0 / 9)));

  /* Out of the first octant, by mirroring in the diagonal and in each axis. */
  double steep = copysign(1, fabs(x) - fabs(y));
  double start = 180 - copysign(90, y) - copysign(45, x) * copysign(1, y) * (1 + steep);
  double sense = steep * copysign(180 / G_PI, x) * copysign(1, y);
  return (start + sense * known[nearest]) + sense * rest;
}
