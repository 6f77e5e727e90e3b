/* Linked so that no helper thread starts until the test lets it. */
#include "hp-parallel.h"

#define N_ITEMS 8

static GThreadPool *held_pool;
static gpointer held_work;

gboolean __real_g_thread_pool_push(GThreadPool *pool, gpointer data, GError **error);

gboolean __wrap_g_thread_pool_push(GThreadPool *pool, gpointer data, GError **error)
{
  held_pool = pool;
  held_work = data;
  return FALSE;
}

static void count(int first, int end, gpointer counts)
{
  for (int i = first; i < end; i++)
    ((int *)counts)[i]++;
}

static void test_a_thread_that_does_not_start(void)
{
  int counts[N_ITEMS] = {0};

  hp_parallel_set_threads(2);
  hp_parallel_for(N_ITEMS, 1 << 20, count, counts);
  g_assert_true(__real_g_thread_pool_push(held_pool, held_work, NULL));
  g_thread_pool_free(held_pool, FALSE, TRUE);
  for (int i = 0; i < N_ITEMS; i++)
    g_assert_cmpint(counts[i], ==, 1);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/parallel/late-thread", test_a_thread_that_does_not_start);
  return g_test_run();
}
