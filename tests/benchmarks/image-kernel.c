/* Times memcpy and each kernel for image_kernel.py, and prints a name and seconds a line.
 * Usage: image-kernel WIDTH HEIGHT THREADS */
#include "hp-fixture.h"
#include "hp-kernel.h"
#include "hp-parallel.h"

#include <stdio.h>
#include <string.h>

typedef struct {
  HpPixels src;
  HpPixels dst;
} Buffers;

/* One piece for each thread, as memcpy is quickest on large blocks. */
static void copy_pieces(int first, int end, gpointer data)
{
  const Buffers *buffers = data;
  gsize size = buffers->src.stride * buffers->src.height / hp_parallel_get_threads();

  memcpy(buffers->dst.data + first * size, buffers->src.data + first * size, (end - first) * size);
}

static void copy(gpointer data)
{
  hp_parallel_for(hp_parallel_get_threads(), G_MAXSIZE, copy_pieces, data);
}

static void adjust(gpointer data)
{
  const Buffers *buffers = data;

  hp_pixels_adjust(&buffers->src, &buffers->dst, (HpAdjustment){0.125, 1.1, 1.4});
}

int main(int argc, char **argv)
{
  g_return_val_if_fail(argc == 4, 2);

  int width = (int)g_ascii_strtoll(argv[1], NULL, 10);
  int height = (int)g_ascii_strtoll(argv[2], NULL, 10);
  Buffers buffers = {hp_fixture_noise(width, height, 3, 0), hp_fixture_noise(width, height, 3, 0)};

  hp_parallel_set_threads((int)g_ascii_strtoll(argv[3], NULL, 10));
  printf("memcpy %f\n", hp_fixture_time(copy, &buffers));
  for (const HpKernel *const *kernel = hp_kernel_list(); *kernel; kernel++) {
    hp_kernel_use(*kernel);
    printf("%s %f\n", (*kernel)->name, hp_fixture_time(adjust, &buffers));
  }
  g_free(buffers.src.data);
  g_free(buffers.dst.data);
  return 0;
}
