/* The Image page's slow work, in the form that a job bar runs. */
#pragma once

#include "hp-main-colors.h"
#include "hp-progress.h"
#include "hp-pyramid.h"

typedef struct {
  /* One of these two is set. */
  char *path;
  GBytes *bytes;

  HpImage *image;
  HpPyramid *pyramid;
  HpMainColor colors[HP_MAIN_COLORS_DEFAULT];
  int n_colors;
} HpLoadJob;

gboolean hp_load_job_work(gpointer job, const HpProgress *progress, GError **error);
void hp_load_job_free(gpointer job);

typedef struct {
  HpImage *image;
  HpAdjustment adjustment;
  gboolean one_channel;
  HpChannel channel;
  char *path;
} HpSaveJob;

gboolean hp_save_job_work(gpointer job, const HpProgress *progress, GError **error);
void hp_save_job_free(gpointer job);
