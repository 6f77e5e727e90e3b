#include "hp-parallel.h"

/* Beyond this, threads only wait for memory. */
#define MAX_THREADS 16

#define RANGE_PIXELS ((gsize)128 * 1024)

typedef struct {
  HpRangeFunc func;
  gpointer data;
  int n_items;
  int range_size;
  int next; /* atomic */
  GMutex mutex;
  GCond finished;
  int n_helpers; /* those at work; guarded by `mutex` */
} Work;

static int chosen_threads;

/* Threads take ranges as they become free, so a core that is busy elsewhere holds nobody up. */
static void take_ranges(Work *work)
{
  int first;

  while ((first = g_atomic_int_add(&work->next, work->range_size)) < work->n_items)
    work->func(first, MIN(first + work->range_size, work->n_items), work->data);
}

static void clear_work(gpointer work)
{
  g_cond_clear(&((Work *)work)->finished);
  g_mutex_clear(&((Work *)work)->mutex);
}

/* A helper is waited for only once it has begun, as a system short of memory may never start it.
 * One that comes late finds nothing left to do. */
static void help_cb(gpointer data, gpointer unused)
{
  Work *work = data;

  g_mutex_lock(&work->mutex);
  work->n_helpers++;
  g_mutex_unlock(&work->mutex);
  take_ranges(work);
  g_mutex_lock(&work->mutex);
  if (--work->n_helpers == 0)
    g_cond_signal(&work->finished);
  g_mutex_unlock(&work->mutex);
  g_atomic_rc_box_release_full(work, clear_work);
}

/* The pool has no limit, so that a frame being drawn never queues behind a file being saved. */
static GThreadPool *get_pool(void)
{
  static GThreadPool *pool;

  if (g_once_init_enter(&pool)) {
    g_thread_pool_set_max_unused_threads(MAX_THREADS);
    g_once_init_leave(&pool, g_thread_pool_new(help_cb, NULL, -1, FALSE, NULL));
  }
  return pool;
}

void hp_parallel_for(int n_items, gsize item_pixels, HpRangeFunc func, gpointer data)
{
  int range_size = (int)MAX(RANGE_PIXELS / MAX(item_pixels, 1), 1);
  int n_threads = hp_parallel_get_threads();
  int n_helpers = CLAMP(n_items / range_size, 1, n_threads) - 1;
  Work *work = g_atomic_rc_box_new(Work);

  *work = (Work){func, data, n_items, range_size};
  g_mutex_init(&work->mutex);
  g_cond_init(&work->finished);
  for (int i = 0; i < n_helpers; i++)
    g_thread_pool_push(get_pool(), g_atomic_rc_box_acquire(work), NULL);
  take_ranges(work);

  g_mutex_lock(&work->mutex);
  while (work->n_helpers > 0)
    g_cond_wait(&work->finished, &work->mutex);
  g_mutex_unlock(&work->mutex);
  g_atomic_rc_box_release_full(work, clear_work);
}

int hp_parallel_get_threads(void)
{
  static gsize n_cores;
  int chosen = g_atomic_int_get(&chosen_threads);

  if (g_once_init_enter(&n_cores))
    g_once_init_leave(&n_cores, g_get_num_processors());
  return chosen > 0 ? chosen : (int)MIN(n_cores, MAX_THREADS);
}

void hp_parallel_set_threads(int n_threads)
{
  g_atomic_int_set(&chosen_threads, n_threads);
}
