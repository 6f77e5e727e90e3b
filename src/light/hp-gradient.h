/* A wheel as a CSS gradient. */
#pragma once

#include "hp-wheel.h"

/* A linear-gradient() of the wheel's previews at the saturation and value of `hsv`, with as few
 * stops as keep it within one 8-bit level of them at every whole degree. */
char *hp_gradient_to_css(const HpWheel *wheel, HpHsv hsv, HpRgb amber);
