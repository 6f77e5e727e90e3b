#include "hp-pixels.h"

#include "hp-kernel.h"
#include "hp-parallel.h"

/* This takes the least saturation or value above 0 to 1, so a greater gain does no more. */
#define FULL_GAIN 255

typedef struct {
  const HpKernel *kernel;
  const HpPixels *src;
  const HpPixels *dst;
  HpKernelAdjustment adjustment;
  HpChannel channel;
} Job;

static const HpKernel *chosen_kernel;

const HpKernel *const *hp_kernel_list(void)
{
  static const HpKernel *kernels[4];
  static gsize ready;

  if (g_once_init_enter(&ready)) {
    int count = 0;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl"))
      kernels[count++] = &hp_kernel_avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
      kernels[count++] = &hp_kernel_avx2;
#endif
    kernels[count] = &hp_kernel_baseline;
    g_once_init_leave(&ready, 1);
  }
  return kernels;
}

void hp_kernel_use(const HpKernel *kernel)
{
  chosen_kernel = kernel;
}

HpRgb hp_adjustment_apply(HpAdjustment self, HpRgb rgb)
{
  HpHsv hsv = hp_rgb_to_hsv(rgb);

  return hp_hsv_to_rgb((HpHsv){hsv.h + hp_hue_wrap(self.hue),
                               hp_clamp_unit(hsv.s * self.saturation),
                               hp_clamp_unit(hsv.v * self.value)});
}

static void adjust_rows(int first, int end, gpointer data)
{
  const Job *job = data;

  for (int y = first; y < end; y++)
    job->kernel->adjust(hp_pixels_at(job->src, 0, y), hp_pixels_at(job->dst, 0, y), job->src->width,
                        job->src->n_channels, job->adjustment);
}

static void split_rows(int first, int end, gpointer data)
{
  const Job *job = data;

  for (int y = first; y < end; y++)
    job->kernel->split(hp_pixels_at(job->src, 0, y), hp_pixels_at(job->dst, 0, y), job->src->width,
                       job->src->n_channels, job->channel);
}

static void run(HpRangeFunc func, Job job)
{
  g_return_if_fail(job.src->width == job.dst->width && job.src->height == job.dst->height);
  g_return_if_fail(job.src->n_channels == job.dst->n_channels);

  job.kernel = chosen_kernel ? chosen_kernel : hp_kernel_list()[0];
  hp_parallel_for(job.src->height, job.src->width, func, &job);
}

void hp_pixels_adjust(const HpPixels *src, const HpPixels *dst, HpAdjustment adjustment)
{
  double sixths = 6 * hp_hue_wrap(adjustment.hue);
  HpKernelAdjustment prepared = {
      .sixths = (float)(sixths < 1 ? sixths + 6 : sixths),
      .saturation = (float)CLAMP(adjustment.saturation, 0, FULL_GAIN),
      .value = (float)CLAMP(adjustment.value, 0, FULL_GAIN),
  };

  run(adjust_rows, (Job){.src = src, .dst = dst, .adjustment = prepared});
}

void hp_pixels_split(const HpPixels *src, const HpPixels *dst, HpChannel channel)
{
  run(split_rows, (Job){.src = src, .dst = dst, .channel = channel});
}
