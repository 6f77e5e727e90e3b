#include "hp-warm-heap.h"

#include "hp-sidework.h"

#include <unistd.h>

/* For a window of the default size, and its charts. */
#define SIZE (10 << 20)

static void touch_pages(gpointer block)
{
  volatile char *bytes = block;
  gsize page = sysconf(_SC_PAGESIZE);

  for (gsize i = 0; i < SIZE; i += page)
    bytes[i] = 0;
}

static HpSidework work = {touch_pages};

static gboolean free_cb(gpointer unused)
{
  hp_sidework_wait(&work);
  g_clear_pointer(&work.data, g_free);
  return G_SOURCE_REMOVE;
}

void hp_warm_heap_start(void)
{
  work.data = g_malloc(SIZE);
  hp_sidework_begin(&work);
  g_idle_add_full(G_PRIORITY_HIGH, free_cb, NULL, NULL);
}
