/* Colours as seen with one kind of cone missing, after Machado, Oliveira and Fernandes (2009). */
#pragma once

#include "hp-color.h"

#define HP_N_VISIONS 3

typedef struct {
  const char *label; /* N_() */
  double matrix[3][3];
} HpVision;

extern const HpVision hp_visions[HP_N_VISIONS];

HpRgb hp_vision_simulate(const HpVision *self, HpRgb rgb);
