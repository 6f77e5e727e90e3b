#include "hp-sidework.h"

#include <pthread.h>
#include <sched.h>

static GAsyncQueue *queue;
static pthread_t thread;

/* For `under_way`. */
static GMutex lock;
static GCond done;

static void finish(HpSidework *self)
{
  self->run(self->data);
  g_mutex_lock(&lock);
  self->under_way = FALSE;
  g_cond_signal(&done);
  g_mutex_unlock(&lock);
}

static gpointer serve(gpointer unused)
{
  for (;;)
    finish(g_async_queue_pop(queue));
  return NULL;
}

static gboolean start_thread(void)
{
  static gboolean started;

  if (!queue) {
    queue = g_async_queue_new();
    started = pthread_create(&thread, NULL, serve, NULL) == 0;
  }
  return started;
}

/* A kernel that packs light loads together would have the thread wait for the caller's processor.
 */
static void keep_thread_apart(void)
{
  static int avoided = -1;
  int own = sched_getcpu();
  cpu_set_t others;

  if (own < 0 || own == avoided || sched_getaffinity(0, sizeof others, &others) != 0)
    return;
  avoided = own;
  CPU_CLR(own, &others);
  if (CPU_COUNT(&others) > 0)
    pthread_setaffinity_np(thread, sizeof others, &others);
}

void hp_sidework_begin(HpSidework *self)
{
  if (start_thread())
    keep_thread_apart();
  self->under_way = TRUE;
  g_async_queue_push(queue, self);
}

void hp_sidework_wait(HpSidework *self)
{
  if (queue && g_async_queue_remove(queue, self))
    finish(self);
  g_mutex_lock(&lock);
  while (self->under_way)
    g_cond_wait(&done, &lock);
  g_mutex_unlock(&lock);
}
