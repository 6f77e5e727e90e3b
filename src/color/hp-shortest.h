/* The shortest numbers that read back as an 8-bit colour. */
#pragma once

#include "hp-space.h"

/* Gives the numbers of 0xRRGGBB. They are rounded to the fewest decimals that serve all of them,
 * and then each is shortened for as long as the colour holds. They also stay within half a level
 * of sRGB, so that a reader that clips and one that maps agree. */
void hp_shortest_find(const HpSpace *space, guint32 packed, HpRgb amber, double *numbers);

/* The same by the plain search, which serves any space and is the judge of the quick one. */
void hp_shortest_find_plainly(const HpSpace *space, guint32 packed, HpRgb amber, double *numbers);
