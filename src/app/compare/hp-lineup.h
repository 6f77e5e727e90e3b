/* The wheels that the user compares, on the chosen light and at the current saturation and value.
 */
#pragma once

#include "hp-comparison.h"
#include "hp-workspace.h"

/* Starts as zeros. */
typedef struct {
  const HpLight *light;
  HpEvening evening;
  GPtrArray *wheels;       /* those that do not fit the light are last */
  HpComparison comparison; /* of the others */
} HpLineup;

/* Brings it up to date. A sweep that has not changed stays the same object. */
void hp_lineup_update(HpLineup *self, HpWorkspace *workspace);

void hp_lineup_clear(HpLineup *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HpLineup, hp_lineup_clear)

/* Any wheel on that light, in the lineup or not. Fails as hp_sweep_new() does. */
const HpSweep *hp_lineup_new_sweep(const HpLineup *self, const HpWheel *wheel, GError **error);

/* NULL if none of its wheels has that name, which may be NULL. */
const HpWheel *hp_lineup_find_wheel(const HpLineup *self, const char *name);

/* The measure that the brightness chart is set to. */
const HpMeasure *hp_lineup_read_measure(HpWorkspace *workspace);
