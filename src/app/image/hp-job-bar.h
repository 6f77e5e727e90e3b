/* Runs slow work in a thread, showing its progress and a button that cancels it. */
#pragma once

#include "hp-progress.h"

#include <gtk/gtk.h>

#define HP_TYPE_JOB_BAR (hp_job_bar_get_type())
G_DECLARE_FINAL_TYPE(HpJobBar, hp_job_bar, HP, JOB_BAR, GtkBox)

typedef struct {
  gboolean (*work)(gpointer data, const HpProgress *progress, GError **error);
  /* On the UI thread, after success only. A failure is shown in a toast. */
  void (*succeeded)(gpointer owner, gpointer data);
  GDestroyNotify free;
  gboolean is_save; /* the window waits for it before it closes */
} HpJobClass;

/* Cancels the bar's earlier job. `owner` is the widget that holds the bar. */
void hp_job_bar_run(HpJobBar *self, const char *label, const HpJobClass *class, gpointer data,
                    gpointer owner);
