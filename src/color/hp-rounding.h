/* Chooses the digits of a colour's numbers in a space that it was not given in. Both ways keep
 * the 8-bit colour, so that a notation and the hex beside it agree. */
#pragma once

#include "hp-space.h"

/* The fewest decimals of a number from 0 to 1 that give this 8-bit level. */
double hp_rounding_shorten_level(guint8 level);

/* Whether 8 bits bring this very number back, as they do 0.5 and 128 / 255. */
gboolean hp_rounding_keeps_level(double fraction);

/* Rounds `numbers` to five significant digits. `packed` is their 0xRRGGBB, or NULL outside sRGB.
 * Where five would tip it over to the next level, they get a sixth. */
void hp_rounding_keep_five_digits(const HpSpace *space, const guint32 *packed, HpRgb amber,
                                  double *numbers);
