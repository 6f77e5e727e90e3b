/* The first frame needs megabytes of fresh memory, which the kernel hands out slowly, a page at a
 * time. Another processor can ask for it while the window is built. */
#pragma once

/* The memory is freed when the main loop starts, and hp_heap_keep_buffers() has malloc keep it. */
void hp_warm_heap_start(void);
