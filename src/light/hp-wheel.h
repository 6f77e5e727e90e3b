/* Hue wheels: ways of turning hue, saturation and value into emitter levels. */
#pragma once

#include "hp-amber.h"

#define HP_N_WHEELS 6

typedef struct {
  const char *name;
  const char *label;   /* N_() */
  const char *summary; /* N_(): what it is for and what it gives up */
  int n_emitters;
  gboolean compared_by_default;
  HpLevels (*compute)(HpHsv hsv); /* hue in [0, 1); call hp_wheel_get_levels() instead */
  /* The hues in degrees at which red, green, blue and amber are purest. */
  double landmarks[HP_MAX_EMITTERS];
} HpWheel;

extern const HpWheel hp_wheels[HP_N_WHEELS];

const HpWheel *hp_wheel_find(const char *name, GError **error);
char *hp_wheel_list_names(void);

/* Any hue is accepted. An emitter that the wheel lacks is 0. */
HpLevels hp_wheel_get_levels(const HpWheel *self, HpHsv hsv);

HpRgb hp_wheel_get_preview(const HpWheel *self, HpHsv hsv, HpRgb amber);
