#include "hp-job-bar.h"

#include "hp-accessible.h"
#include "hp-i18n.h"

/* Also how long a job runs before the bar appears, so that quick ones do not flash it. */
#define POLL_MS 120

struct _HpJobBar {
  GtkBox parent_instance;

  GtkLabel *label;
  GtkProgressBar *bar;
  HpJob *job;
  guint poll_source;
};

G_DEFINE_FINAL_TYPE(HpJobBar, hp_job_bar, GTK_TYPE_BOX)

static void hide(HpJobBar *self)
{
  g_clear_handle_id(&self->poll_source, g_source_remove);
  gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void cancel(HpJobBar *self)
{
  if (self->job)
    hp_job_cancel(self->job);
  hide(self);
}

static gboolean poll_cb(gpointer data)
{
  HpJobBar *self = data;

  gtk_progress_bar_set_fraction(self->bar, hp_job_get_progress(self->job));
  gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
  return G_SOURCE_CONTINUE;
}

static void hp_job_bar_dispose(GObject *object)
{
  g_clear_handle_id(&HP_JOB_BAR(object)->poll_source, g_source_remove);
  G_OBJECT_CLASS(hp_job_bar_parent_class)->dispose(object);
}

static void hp_job_bar_class_init(HpJobBarClass *klass)
{
  G_OBJECT_CLASS(klass)->dispose = hp_job_bar_dispose;
}

static void hp_job_bar_init(HpJobBar *self)
{
  GtkWidget *button = gtk_button_new_with_label(_("Cancel"));

  self->label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
  self->bar =
      g_object_new(GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
  g_object_set(self, "spacing", 10, "margin-top", 6, "margin-start", 10, "margin-end", 10,
               "visible", FALSE, NULL);
  g_signal_connect_swapped(button, "clicked", G_CALLBACK(cancel), self);
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->label));
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->bar));
  gtk_box_append(GTK_BOX(self), button);
}

void hp_job_bar_set_job(HpJobBar *self, HpJob *job, const char *label)
{
  if (job == self->job)
    return;
  hide(self);
  self->job = job;
  self->poll_source = job ? g_timeout_add(POLL_MS, poll_cb, self) : 0;
  gtk_label_set_text(self->label, label);
  hp_widget_set_name(GTK_WIDGET(self->bar), label);
}
