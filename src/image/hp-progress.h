/* Follows and cancels slow work. Wherever an HpProgress is taken, it may be NULL. */
#pragma once

#include <gio/gio.h>

/* Any member may be NULL. */
typedef struct {
  GCancellable *cancellable;
  /* Called often, on the thread that started the work, with a fraction that rises to 1. */
  void (*func)(double fraction, gpointer user_data);
  gpointer user_data;
} HpProgress;

static inline GCancellable *hp_progress_get_cancellable(const HpProgress *self)
{
  return self ? self->cancellable : NULL;
}

/* Returns whether to go on; if not, the error is G_IO_ERROR_CANCELLED. */
static inline gboolean hp_progress_report(const HpProgress *self, double fraction, GError **error)
{
  if (self && self->func)
    self->func(fraction, self->user_data);
  return !g_cancellable_set_error_if_cancelled(hp_progress_get_cancellable(self), error);
}
