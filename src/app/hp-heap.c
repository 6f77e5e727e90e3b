#include "hp-heap.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

#define REST_MS 300

static guint trim_source;

void hp_heap_keep_buffers(void)
{
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

static void trim_cb(gpointer unused)
{
  trim_source = 0;
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

static void painted_cb(GdkFrameClock *clock)
{
  g_clear_handle_id(&trim_source, g_source_remove);
  trim_source = g_timeout_add_once(REST_MS, trim_cb, NULL);
}

void hp_heap_trim_at_rest(GdkFrameClock *clock)
{
  g_signal_connect(clock, "after-paint", G_CALLBACK(painted_cb), NULL);
}
