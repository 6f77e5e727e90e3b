#include "hp-orientation.h"

#include "hp-memory.h"
#include "hp-parallel.h"

#include <string.h>

/* The side of a square whose source rows stay in cache while it is turned. */
#define TILE 64

typedef struct {
  gboolean transposed;
  gboolean from_right; /* where in the stored picture the upright one begins */
  gboolean from_bottom;
} Turn;

static const Turn turns[] = {
    [2] = {FALSE, TRUE, FALSE}, [3] = {FALSE, TRUE, TRUE}, [4] = {FALSE, FALSE, TRUE},
    [5] = {TRUE, FALSE, FALSE}, [6] = {TRUE, FALSE, TRUE}, [7] = {TRUE, TRUE, TRUE},
    [8] = {TRUE, TRUE, FALSE},
};

typedef struct {
  HpPixels upright;
  const guint8 *origin; /* the stored pixel that goes to the top left */
  gssize x_step;        /* stored bytes for a step right in the upright picture */
  gssize y_step;
} Job;

static void copy_run(const Job *job, int left, int y)
{
  const guint8 *src = job->origin + left * job->x_step + y * job->y_step;
  guint8 *dst = hp_pixels_at(&job->upright, left, y);
  gssize count = MIN(TILE, job->upright.width - left);
  gssize step = job->x_step;

  /* Constant sizes let the copies compile to moves. */
  if (job->upright.n_channels == 3)
    for (gssize i = 0; i < count; i++)
      memcpy(dst + 3 * i, src + i * step, 3);
  else
    for (gssize i = 0; i < count; i++)
      memcpy(dst + 4 * i, src + i * step, 4);
}

static void turn_tile_rows(int first, int end, gpointer data)
{
  const Job *job = data;

  for (int top = first * TILE; top < end * TILE; top += TILE)
    for (int left = 0; left < job->upright.width; left += TILE)
      for (int y = top; y < MIN(top + TILE, job->upright.height); y++)
        copy_run(job, left, y);
}

gboolean hp_orientation_apply(HpPixels *pixels, int orientation, GError **error)
{
  if (orientation < 2 || orientation >= (int)G_N_ELEMENTS(turns))
    return TRUE;

  Turn turn = turns[orientation];
  int width = turn.transposed ? pixels->height : pixels->width;
  int height = turn.transposed ? pixels->width : pixels->height;
  gsize stride = (gsize)width * pixels->n_channels;
  guint8 *data = hp_memory_alloc(stride * height, error);
  if (!data)
    return FALSE;

  gssize across = turn.from_right ? -pixels->n_channels : pixels->n_channels;
  gssize down = turn.from_bottom ? -(gssize)pixels->stride : (gssize)pixels->stride;
  Job job = {
      .upright = {data, stride, width, height, pixels->n_channels},
      .origin = hp_pixels_at(pixels, turn.from_right ? pixels->width - 1 : 0,
                             turn.from_bottom ? pixels->height - 1 : 0),
      .x_step = turn.transposed ? down : across,
      .y_step = turn.transposed ? across : down,
  };
  hp_parallel_for((height + TILE - 1) / TILE, (gsize)width * TILE, turn_tile_rows, &job);
  g_free(pixels->data);
  *pixels = job.upright;
  return TRUE;
}
