/* GTK lays the whole window out to move a slider's knob. This moves the knob alone. */
#pragma once

#include <gtk/gtk.h>

/* For a scale that shows no value and keeps its adjustment. It stands in for a part of GTK 4.8, and
 * does nothing with any other. */
void hp_quick_knob_install(GtkRange *range);
