/* Runs all slow work in threads, and is what closing waits on, so that every save ends first.
 *
 * Settling emits "flush", on which whoever has put a save off starts it, both before and after the
 * wait. Then comes "settled", with whether every export that it waited for succeeded. */
#pragma once

#include "hp-progress.h"

typedef enum {
  HP_JOB_READ,   /* is not waited for */
  HP_JOB_STORE,  /* on the program's own files */
  HP_JOB_EXPORT, /* to a file of the user's, whose failure has to be seen */
} HpJobKind;

/* Unless they only read, the jobs of one class run one at a time, in order. */
typedef struct {
  HpJobKind kind;
  /* In a worker thread. */
  gboolean (*work)(gpointer data, const HpProgress *progress, GError **error);
  /* Then on the UI thread, whatever the outcome. `error` is NULL after success. */
  void (*done)(GObject *owner, gpointer data, const GError *error);
  GDestroyNotify free_data;
} HpJobClass;

/* Lasts until its `done` returns. */
typedef struct HpJob HpJob;

#define HP_TYPE_JOBS (hp_jobs_get_type())
G_DECLARE_FINAL_TYPE(HpJobs, hp_jobs, HP, JOBS, GObject)

/* Takes `data`, and holds `owner` meanwhile. */
HpJob *hp_jobs_start(HpJobs *self, const HpJobClass *class, GObject *owner, gpointer data);

void hp_jobs_settle(HpJobs *self);

/* For a program with no window: runs the main loop until no save is left. */
void hp_jobs_wait(HpJobs *self);

/* From 0 to 1. */
double hp_job_get_progress(HpJob *self);

/* The job fails with G_IO_ERROR_CANCELLED, unless it is too late for that. */
void hp_job_cancel(HpJob *self);
