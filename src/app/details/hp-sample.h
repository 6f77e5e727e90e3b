/* Text in one colour on another. */
#pragma once

#include "hp-contrast.h"

#include <gtk/gtk.h>

#define HP_TYPE_SAMPLE (hp_sample_get_type())
G_DECLARE_FINAL_TYPE(HpSample, hp_sample, HP, SAMPLE, GtkWidget)

/* `large` is shown at the size that WCAG calls large, before `normal`. It may be NULL. */
void hp_sample_set_text(HpSample *self, const char *large, const char *normal);

void hp_sample_set_pair(HpSample *self, HpPair pair);
