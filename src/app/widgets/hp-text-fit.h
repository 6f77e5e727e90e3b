/* Keeps the whole of an entry's text in sight. */
#pragma once

#include <gtk/gtk.h>

/* From now on, text that is too long for `text` is set smaller, as far as it stays legible. */
void hp_text_fit(GtkText *text);
