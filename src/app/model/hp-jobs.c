#include "hp-jobs.h"

#include "hp-signal.h"

#define PROGRESS_STEPS 1000

struct HpJob {
  const HpJobClass *class;
  GObject *owner;
  gpointer data;
  GCancellable *cancellable;
  int progress; /* atomic */
};

struct _HpJobs {
  GObject parent_instance;

  GQueue saves; /* of HpJob; the first of each class is running */
  gboolean settling;
  gboolean flushed_again;
  gboolean export_failed;
};

G_DEFINE_FINAL_TYPE(HpJobs, hp_jobs, G_TYPE_OBJECT)

static guint flush_signal;
static guint settled_signal;

static void run(HpJobs *self, HpJob *job);

static HpJob *find_save(HpJobs *self, const HpJobClass *class)
{
  for (GList *link = self->saves.head; link; link = link->next)
    if (((HpJob *)link->data)->class == class)
      return link->data;
  return NULL;
}

/* The window can be used during the wait, so there may be more to flush at its end. Once more is
 * enough, or a colour that keeps changing would hold the window open. */
static void try_to_settle(HpJobs *self)
{
  if (!self->settling || self->saves.length > 0)
    return;
  if (!self->flushed_again) {
    self->flushed_again = TRUE;
    g_signal_emit(self, flush_signal, 0);
  }
  if (self->saves.length == 0) {
    self->settling = FALSE;
    g_signal_emit(self, settled_signal, 0, !self->export_failed);
  }
}

static void progress_cb(double fraction, gpointer job)
{
  g_atomic_int_set(&((HpJob *)job)->progress, (int)(fraction * PROGRESS_STEPS));
}

static void work_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  HpJob *job = data;
  GError *error = NULL;

  if (job->class->work(job->data, &(HpProgress){job->cancellable, progress_cb, job}, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void done_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr(HpJobs) self = data;
  g_autoptr(GError) error = NULL;
  HpJob *job = g_task_get_task_data(G_TASK(result));

  if (!g_task_propagate_boolean(G_TASK(result), &error) && job->class->kind == HP_JOB_EXPORT)
    self->export_failed = TRUE;
  if (g_queue_remove(&self->saves, job) && find_save(self, job->class))
    run(self, find_save(self, job->class));

  job->class->done(job->owner, job->data, error);
  job->class->free_data(job->data);
  g_object_unref(job->cancellable);
  g_object_unref(job->owner);
  try_to_settle(self);
}

/* The task holds no object, as it may drop its last reference in the worker thread. */
static void run(HpJobs *self, HpJob *job)
{
  g_autoptr(GTask) task = g_task_new(NULL, NULL, done_cb, g_object_ref(self));

  g_task_set_task_data(task, job, g_free);
  g_task_run_in_thread(task, work_in_thread);
}

static void hp_jobs_class_init(HpJobsClass *klass)
{
  flush_signal = hp_signal_new(klass, "flush", 0);
  settled_signal = hp_signal_new(klass, "settled", 1, G_TYPE_BOOLEAN);
}

static void hp_jobs_init(HpJobs *self)
{
}

HpJob *hp_jobs_start(HpJobs *self, const HpJobClass *class, GObject *owner, gpointer data)
{
  HpJob *job = g_new(HpJob, 1);

  *job = (HpJob){class, g_object_ref(owner), data, g_cancellable_new()};
  if (!find_save(self, class))
    run(self, job);
  if (class->kind != HP_JOB_READ)
    g_queue_push_tail(&self->saves, job);
  return job;
}

void hp_jobs_settle(HpJobs *self)
{
  if (!self->settling)
    self->export_failed = FALSE;
  self->settling = TRUE;
  self->flushed_again = FALSE;
  g_signal_emit(self, flush_signal, 0);
  try_to_settle(self);
}

void hp_jobs_wait(HpJobs *self)
{
  while (self->saves.length > 0)
    g_main_context_iteration(NULL, TRUE);
}

double hp_job_get_progress(HpJob *self)
{
  return (double)g_atomic_int_get(&self->progress) / PROGRESS_STEPS;
}

void hp_job_cancel(HpJob *self)
{
  g_cancellable_cancel(self->cancellable);
}
