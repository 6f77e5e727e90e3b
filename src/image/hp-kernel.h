/* The inner loops behind hp-pixels.h. hp-kernel.c is compiled once per instruction set: the
 * baseline of any processor, and on x86-64 also AVX2 and AVX-512. The fastest that the processor
 * supports is chosen once.
 *
 * A null adjustment is exact for every colour. Any other is within one level of
 * hp_adjustment_apply(), the double-precision reference. */
#pragma once

#include "hp-pixels.h"

/* An HpAdjustment in the form that the loops use. */
typedef struct {
  float sixths; /* the hue shift, wrapped into 1 to 7 so that no shifted hue is negative */
  float saturation;
  float value;
} HpKernelAdjustment;

/* Each function handles one row of 3 or 4 channels. `dst` is `src`, or does not overlap it. */
typedef struct {
  const char *name;
  void (*adjust)(const guint8 *src, guint8 *dst, int width, int n_channels,
                 HpKernelAdjustment adjustment);
  void (*split)(const guint8 *src, guint8 *dst, int width, int n_channels, HpChannel channel);
} HpKernel;

extern const HpKernel hp_kernel_baseline;
extern const HpKernel hp_kernel_avx2;   /* x86-64 only */
extern const HpKernel hp_kernel_avx512; /* x86-64 only */

/* The kernels that this processor can run, fastest first, then NULL. */
const HpKernel *const *hp_kernel_list(void);

/* Puts another in place of the fastest, for tests and benchmarks. Not while one is running. */
void hp_kernel_use(const HpKernel *kernel);
