/* Software rendering makes and frees window-sized buffers at every frame. By default malloc hands
 * them back to the kernel each time, and every page then faults in again. */
#pragma once

#include <gdk/gdk.h>

/* Has malloc keep them. Call it first. */
void hp_heap_keep_buffers(void);

/* Hands them back whenever the frames of `clock` have stopped. */
void hp_heap_trim_at_rest(GdkFrameClock *clock);
