/* An 8-bit colour that rounded numbers have to read back as. */
#pragma once

#include "hp-linear.h"
#include "hp-space.h"

/* How far linear light keeps from a border between levels, for other readers' rounding errors. */
#define HP_TARGET_MARGIN 1e-9

typedef struct {
  const HpSpace *space;
  guint32 packed; /* 0xRRGGBB */
  HpRgb amber;
  /* In a wide space, the light that rounds to `packed`. Comparing here saves three powers a trial.
   */
  HpRgb low;
  HpRgb high;
} HpTarget;

static inline void hp_target_init(HpTarget *self, const HpSpace *space, guint32 packed, HpRgb amber)
{
  self->space = space;
  self->packed = packed;
  self->amber = amber;
  self->low = self->high = (HpRgb){0};
  if (space->flags & HP_SPACE_WIDE) {
    const double *light = hp_srgb_get_half_levels();
    const double *r = light + 2 * (gsize)(packed >> 16 & 0xff);
    const double *g = light + 2 * (gsize)(packed >> 8 & 0xff);
    const double *b = light + 2 * (gsize)(packed & 0xff);

    self->low =
        (HpRgb){r[-1] + HP_TARGET_MARGIN, g[-1] + HP_TARGET_MARGIN, b[-1] + HP_TARGET_MARGIN};
    self->high = (HpRgb){r[1] - HP_TARGET_MARGIN, g[1] - HP_TARGET_MARGIN, b[1] - HP_TARGET_MARGIN};
  }
}

static inline gboolean hp_target_is_met(const HpTarget *self, const double *numbers)
{
  HpRgb got = self->space->decode(numbers, self->amber);

  if (!(self->space->flags & HP_SPACE_WIDE))
    return hp_rgb_pack(got) == self->packed;
  return (got.r > self->low.r) & (got.r < self->high.r) & (got.g > self->low.g) &
         (got.g < self->high.g) & (got.b > self->low.b) & (got.b < self->high.b);
}
