#include "hp-job-bar.h"

#include "hp-i18n.h"
#include "hp-saves.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

/* Also how long a job runs before the bar appears, so that quick ones do not flash it. */
#define POLL_MS 120
#define PROGRESS_STEPS 1000

typedef struct {
  const HpJobClass *class;
  gpointer data;
  GtkWidget *owner;
  GCancellable *cancellable;
  int progress; /* atomic */
} Job;

struct _HpJobBar {
  GtkBox parent_instance;

  GtkLabel *label;
  GtkProgressBar *bar;
  Job *job;
  guint poll_source;
};

G_DEFINE_FINAL_TYPE(HpJobBar, hp_job_bar, GTK_TYPE_BOX)

static void let_go(HpJobBar *self)
{
  self->job = NULL;
  g_clear_handle_id(&self->poll_source, g_source_remove);
  gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void cancel(HpJobBar *self)
{
  if (self->job)
    g_cancellable_cancel(self->job->cancellable);
  let_go(self);
}

static void progress_cb(double fraction, gpointer job)
{
  g_atomic_int_set(&((Job *)job)->progress, (int)(fraction * PROGRESS_STEPS));
}

static void work_in_thread(GTask *task, gpointer self, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;

  if (job->class->work(job->data, &(HpProgress){job->cancellable, progress_cb, job}, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void done_cb(GObject *source, GAsyncResult *result, gpointer bar)
{
  g_autoptr(HpJobBar) self = bar;
  g_autoptr(GError) error = NULL;
  Job *job = g_task_get_task_data(G_TASK(result));
  gboolean in_window = gtk_widget_get_root(job->owner) != NULL;
  gboolean wanted = self->job == job;

  if (wanted)
    let_go(self);
  /* A save that was cancelled too late has still replaced the file, and says so. */
  if (g_task_propagate_boolean(G_TASK(result), &error)) {
    if (in_window && (wanted || job->class->is_save))
      job->class->succeeded(job->owner, job->data);
  } else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) &&
             !hp_widget_toast(job->owner, "%s", error->message)) {
    g_printerr("hue-picker: %s\n", error->message);
  }

  if (job->class->is_save)
    hp_saves_end(error != NULL);
  job->class->free(job->data);
  g_object_unref(job->cancellable);
  g_object_unref(job->owner);
}

static gboolean poll_cb(gpointer data)
{
  HpJobBar *self = data;

  gtk_progress_bar_set_fraction(self->bar,
                                (double)g_atomic_int_get(&self->job->progress) / PROGRESS_STEPS);
  gtk_widget_set_visible(data, TRUE);
  return G_SOURCE_CONTINUE;
}

static void hp_job_bar_unroot(GtkWidget *widget)
{
  HpJobBar *self = HP_JOB_BAR(widget);

  if (self->job && !self->job->class->is_save)
    g_cancellable_cancel(self->job->cancellable);
  g_clear_handle_id(&self->poll_source, g_source_remove);
  GTK_WIDGET_CLASS(hp_job_bar_parent_class)->unroot(widget);
}

static void hp_job_bar_class_init(HpJobBarClass *klass)
{
  GTK_WIDGET_CLASS(klass)->unroot = hp_job_bar_unroot;
}

static void hp_job_bar_init(HpJobBar *self)
{
  GtkWidget *button = gtk_button_new_with_label(_("Cancel"));

  self->label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
  self->bar =
      g_object_new(GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
  g_object_set(self, "spacing", 10, "visible", FALSE, NULL);
  g_signal_connect_swapped(button, "clicked", G_CALLBACK(cancel), self);
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->label));
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->bar));
  gtk_box_append(GTK_BOX(self), button);
}

void hp_job_bar_run(HpJobBar *self, const char *label, const HpJobClass *class, gpointer data,
                    gpointer owner)
{
  g_autoptr(GTask) task = g_task_new(NULL, NULL, done_cb, g_object_ref(self));
  Job job = {class, data, g_object_ref(owner), g_cancellable_new()};

  cancel(self);
  self->job = g_memdup2(&job, sizeof job);
  self->poll_source = g_timeout_add(POLL_MS, poll_cb, self);
  gtk_label_set_text(self->label, label);
  hp_widget_set_name(self->bar, label);
  if (class->is_save)
    hp_saves_begin();
  g_task_set_task_data(task, self->job, g_free);
  g_task_run_in_thread(task, work_in_thread);
}
