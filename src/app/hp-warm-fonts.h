/* Loading fonts and hinting their first glyphs takes a sixth of a start. A thread can do it while
 * libadwaita reads its style sheet. */
#pragma once

#include <glib.h>

/* GTK must be initialised. No text may be laid out until hp_warm_fonts_finish() has returned. */
GThread *hp_warm_fonts_start(void);

void hp_warm_fonts_finish(GThread *thread);
