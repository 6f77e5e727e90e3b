#include "hp-image-jobs.h"

#include "hp-image-load.h"
#include "hp-image-save.h"

gboolean hp_load_job_work(gpointer job, const HpProgress *progress, GError **error)
{
  HpLoadJob *self = job;

  self->image = self->path ? hp_image_load_path(self->path, progress, error)
                           : hp_image_load_bytes(self->bytes, progress, error);
  if (self->image)
    self->pyramid = hp_pyramid_new(self->image, error);
  if (!self->pyramid || !hp_progress_report(progress, 1, error))
    return FALSE;
  self->n_colors = hp_main_colors_find(hp_image_get_pixels(self->image), G_N_ELEMENTS(self->colors),
                                       self->colors);
  return TRUE;
}

void hp_load_job_free(gpointer job)
{
  HpLoadJob *self = job;

  g_clear_pointer(&self->pyramid, hp_pyramid_free);
  g_clear_pointer(&self->image, hp_image_unref);
  g_clear_pointer(&self->bytes, g_bytes_unref);
  g_free(self->path);
  g_free(self);
}

gboolean hp_save_job_work(gpointer job, const HpProgress *progress, GError **error)
{
  const HpSaveJob *self = job;

  if (self->one_channel)
    return hp_image_save_channel(self->image, self->adjustment, self->channel, self->path, progress,
                                 error);
  return hp_image_save_adjusted(self->image, self->adjustment, self->path, progress, error);
}

void hp_save_job_free(gpointer job)
{
  HpSaveJob *self = job;

  hp_image_unref(self->image);
  g_free(self->path);
  g_free(self);
}
