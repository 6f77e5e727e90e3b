#include "hp-pyramid.h"

#include "hp-memory.h"
#include "hp-parallel.h"

#include <math.h>
#include <string.h>

#define MAX_LEVELS 32

/* A view pixel spans at most two pixels of the level chosen for it, so it touches three. */
#define N_TAPS 3

/* The weights along an axis add up to this. Two axes, alpha and a level just fit 32 bits. */
#define WHOLE 256

struct HpPyramid {
  HpImage *image;
  HpPixels levels[MAX_LEVELS]; /* the first is the image's own */
  int n_levels;
};

/* The columns or rows of a level that make one of the view's. */
typedef struct {
  int index[N_TAPS];
  guint32 weight[N_TAPS];
} Taps;

/* One direction of the view. Only the pixels from `first` up to `end` show the picture. */
typedef struct {
  int first;
  int end;
  Taps *taps; /* for each of those */
} Axis;

typedef struct {
  const HpPixels *src;
  const HpPixels *dst;
  gboolean reduced;
  Axis columns;
  Axis rows;
} Job;

/* Writes the average that `sums` add up to; they are weighted by alpha, whose sum comes last. */
static inline void put_weighted(guint8 *pixel, const guint32 sums[4], guint32 total_weight)
{
  float scale = sums[3] > 0 ? 1.0f / (float)sums[3] : 0;

  for (int c = 0; c < 3; c++)
    pixel[c] = (guint8)((float)sums[c] * scale + 0.5f);
  pixel[3] = (sums[3] + total_weight / 2) / total_weight;
}

static inline void halve_pixel(const guint8 *const corners[4], int n_channels, guint8 *pixel)
{
  guint32 sums[4] = {0};

  for (int i = 0; i < 4; i++) {
    guint32 weight = n_channels == 4 ? corners[i][3] : 1;

    for (int c = 0; c < 3; c++)
      sums[c] += corners[i][c] * weight;
    sums[3] += weight;
  }
  if (n_channels == 4)
    put_weighted(pixel, sums, 4);
  else
    /* Ties go to the even level, or every level would be brighter than the last. */
    for (int c = 0; c < 3; c++)
      pixel[c] = (sums[c] + 1 + (sums[c] >> 2 & 1)) / 4;
}

/* `data` is a level, which the one to be filled follows. An odd last row or column counts twice. */
static void halve_rows(int first, int end, gpointer data)
{
  const HpPixels src = ((const HpPixels *)data)[0];
  const HpPixels dst = ((const HpPixels *)data)[1];

  for (int y = first; y < end; y++) {
    const guint8 *upper = hp_pixels_at(&src, 0, 2 * y);
    const guint8 *lower = hp_pixels_at(&src, 0, MIN(2 * y + 1, src.height - 1));

    for (int x = 0; x < dst.width; x++) {
      gsize left = (gsize)2 * x * src.n_channels;
      gsize right = 2 * x + 1 < src.width ? left + src.n_channels : left;
      const guint8 *corners[] = {upper + left, upper + right, lower + left, lower + right};

      halve_pixel(corners, src.n_channels, hp_pixels_at(&dst, x, y));
    }
  }
}

HpPyramid *hp_pyramid_new(HpImage *image, GError **error)
{
  g_autoptr(HpPyramid) self = g_new0(HpPyramid, 1);

  self->image = hp_image_ref(image);
  self->levels[self->n_levels++] = *hp_image_get_pixels(image);
  for (HpPixels *last = self->levels; last->width > 1 || last->height > 1; last++) {
    HpPixels half = {NULL, 0, (last->width + 1) / 2, (last->height + 1) / 2, last->n_channels};

    half.stride = (gsize)half.width * half.n_channels;
    half.data = hp_memory_alloc(half.stride * half.height, error);
    if (!half.data)
      return NULL;
    self->levels[self->n_levels++] = half;
    hp_parallel_for(half.height, (gsize)last->width * 2, halve_rows, last);
  }
  return g_steal_pointer(&self);
}

void hp_pyramid_free(HpPyramid *self)
{
  for (int i = 1; i < self->n_levels; i++)
    g_free(self->levels[i].data);
  hp_image_unref(self->image);
  g_free(self);
}

/* Weights for the span from `from` to `to`, clipped to a level that is `size` pixels long. */
static Taps cover_span(double from, double to, int size)
{
  Taps taps;
  guint32 given = 0;

  from = MAX(from, 0);
  to = MIN(to, size);
  for (int i = 0; i < N_TAPS; i++) {
    int index = (int)from + i;
    double covered = i < N_TAPS - 1 ? hp_clamp_unit((index + 1 - from) / (to - from)) : 1;

    taps.index[i] = MIN(index, size - 1);
    taps.weight[i] = hp_quantize_to(covered, WHOLE) - given;
    given += taps.weight[i];
  }
  return taps;
}

static Axis plan_axis(int view_size, double origin, double zoom, int image_size, int level)
{
  Axis axis = {.taps = g_new(Taps, view_size)};
  double scale = ldexp(1, -level);
  double reach = 0.5 / zoom;
  int count = 0;

  for (int i = 0; i < view_size; i++) {
    double centre = origin + (i + 0.5) / zoom;

    if (centre < 0)
      axis.first++;
    else if (centre < image_size && zoom >= 1)
      axis.taps[count++] = (Taps){.index = {(int)centre}};
    else if (centre < image_size)
      axis.taps[count++] = cover_span((centre - reach) * scale, (centre + reach) * scale,
                                      (int)ceil(image_size * scale));
  }
  axis.end = axis.first + count;
  return axis;
}

static void enlarge_row(const Job *job, const Taps *rows, guint8 *dst)
{
  const guint8 *row = hp_pixels_at(job->src, 0, rows->index[0]);
  const Taps *columns = job->columns.taps;
  int count = job->columns.end - job->columns.first;
  gsize n_channels = job->src->n_channels;

  for (int i = 0; i < count; i++, dst += 4) {
    const guint8 *pixel = row + columns[i].index[0] * n_channels;

    memcpy(dst, pixel, 3);
    dst[3] = n_channels == 4 ? pixel[3] : 255;
  }
}

/* Adds up the rows, for `width` columns from `left`. With alpha, colours are weighted by it. */
static void blend_rows(const HpPixels *src, Taps rows, int left, gsize width,
                       guint32 *restrict sums)
{
  const guint8 *a = hp_pixels_at(src, left, rows.index[0]);
  const guint8 *b = hp_pixels_at(src, left, rows.index[1]);
  const guint8 *c = hp_pixels_at(src, left, rows.index[2]);

  if (src->n_channels == 3) {
    for (gsize i = 0; i < 3 * width; i++)
      sums[i] = (guint16)(a[i] * rows.weight[0] + b[i] * rows.weight[1] + c[i] * rows.weight[2]);
    return;
  }
  for (gsize i = 0; i < 4 * width; i += 4) {
    guint16 of_a = a[i + 3] * rows.weight[0];
    guint16 of_b = b[i + 3] * rows.weight[1];
    guint16 of_c = c[i + 3] * rows.weight[2];

    for (gsize j = i; j < i + 3; j++)
      sums[j] = a[j] * of_a + b[j] * of_b + c[j] * of_c;
    sums[i + 3] = of_a + of_b + of_c;
  }
}

/* `blended` has room for the columns in view, and for one more sum. */
static void reduce_row(const Job *job, const Taps *rows, guint32 *blended, guint8 *dst)
{
  const Taps *columns = job->columns.taps;
  int count = job->columns.end - job->columns.first;
  int left = columns[0].index[0];
  gsize n_channels = job->src->n_channels;

  blend_rows(job->src, *rows, left, columns[count - 1].index[N_TAPS - 1] + 1 - left, blended);
  for (int i = 0; i < count; i++, dst += 4) {
    guint32 sums[4] = {0};

    for (int tap = 0; tap < N_TAPS; tap++)
      for (int c = 0; c < 4; c++)
        sums[c] +=
            blended[(columns[i].index[tap] - left) * n_channels + c] * columns[i].weight[tap];
    if (n_channels == 4) {
      put_weighted(dst, sums, WHOLE * WHOLE);
    } else {
      for (int c = 0; c < 3; c++)
        dst[c] = (sums[c] + WHOLE * WHOLE / 2) / (WHOLE * WHOLE);
      dst[3] = 255;
    }
  }
}

static void render_rows(int first, int end, gpointer data)
{
  const Job *job = data;
  gsize width = job->dst->width;
  g_autofree guint32 *blended = job->reduced ? g_new0(guint32, 4 * (2 * width + N_TAPS)) : NULL;

  for (int y = first; y < end; y++) {
    memset(hp_pixels_at(job->dst, 0, y), 0, 4 * width);
    if (y < job->rows.first || y >= job->rows.end || job->columns.first == job->columns.end)
      continue;

    const Taps *rows = &job->rows.taps[y - job->rows.first];
    guint8 *dst = hp_pixels_at(job->dst, job->columns.first, y);
    if (job->reduced)
      reduce_row(job, rows, blended, dst);
    else
      enlarge_row(job, rows, dst);
  }
}

void hp_pyramid_render(const HpPyramid *self, HpView view, const HpPixels *dst)
{
  g_return_if_fail(dst->n_channels == 4);
  g_return_if_fail(view.zoom > 0 && isfinite(view.zoom) && isfinite(view.x) && isfinite(view.y));

  /* The smallest level that still has a pixel for each of the view's. */
  int level = 0;
  while (level + 1 < self->n_levels && ldexp(view.zoom, level + 1) <= 1)
    level++;

  Job job = {
      .src = &self->levels[level],
      .dst = dst,
      .reduced = view.zoom < 1,
      .columns = plan_axis(dst->width, view.x, view.zoom, self->levels[0].width, level),
      .rows = plan_axis(dst->height, view.y, view.zoom, self->levels[0].height, level),
  };
  hp_parallel_for(dst->height, dst->width, render_rows, &job);
  g_free(job.columns.taps);
  g_free(job.rows.taps);
}
