/* Work that is done on another processor while the main thread goes on with a frame or a start. */
#pragma once

#include <glib.h>

typedef struct {
  void (*run)(gpointer data);
  gpointer data;
  gboolean under_way; /* private */
} HpSidework;

/* It must not be under way, and must stay in place until it has been waited for. */
void hp_sidework_begin(HpSidework *self);

/* Returns when it is not under way. What the thread has not come to yet is done by the caller. */
void hp_sidework_wait(HpSidework *self);
