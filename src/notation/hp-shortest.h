/* Finds how few decimals a colour's numbers need to read back as the same 8-bit colour. */
#pragma once

#include "hp-function.h"

typedef struct {
  double values[HP_MAX_COMPONENTS];
  int decimals[HP_MAX_COMPONENTS];
} HpShortest;

/* The numbers of 0xRRGGBB in `function`. They are rounded to the fewest decimals that serve all
 * of them, and then each is shortened for as long as the colour holds. They also stay within half
 * a level of sRGB, so that a reader that clips and one that maps agree. */
HpShortest hp_shortest_find(const HpFunction *function, guint32 packed, HpRgb amber);

/* The same for one 8-bit level written from 0 to 1. */
int hp_shortest_count_decimals(guint8 level);
