/* Shows levels as "R 36  G 174  B 133", wrapping between emitters where there are many. */
#pragma once

#include "hp-levels.h"
#include "hp-wrap-text.h"

/* Makes room for those emitters. */
void hp_levels_text_fit(HpWrapText *text, const char *ids);

void hp_levels_text_set(HpWrapText *text, GtkWidget *control, HpLevels levels, const char *ids);
