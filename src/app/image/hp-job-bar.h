/* Shows a job's progress, and a button that cancels it. */
#pragma once

#include "hp-jobs.h"

#include <gtk/gtk.h>

#define HP_TYPE_JOB_BAR (hp_job_bar_get_type())
G_DECLARE_FINAL_TYPE(HpJobBar, hp_job_bar, HP, JOB_BAR, GtkBox)

/* Call it with NULL by the time that the job ends. */
void hp_job_bar_set_job(HpJobBar *self, HpJob *job, const char *label);
