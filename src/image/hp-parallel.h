/* Shares work among the processor's cores. Any thread may call this, several at once. */
#pragma once

#include <glib.h>

/* Handles the items from `first` up to, but without, `end`. */
typedef void (*HpRangeFunc)(int first, int end, gpointer data);

/* Calls `func` on ranges that cover 0 to `n_items`, in any order and from any thread, and returns
 * when all are done. An item costs about as much as `item_pixels` pixels: work that is too
 * small to repay waking a thread stays on the caller's. */
void hp_parallel_for(int n_items, gsize item_pixels, HpRangeFunc func, gpointer data);

int hp_parallel_get_threads(void);

/* For tests and benchmarks. 0 brings back the default, which follows the number of cores. */
void hp_parallel_set_threads(int n_threads);
