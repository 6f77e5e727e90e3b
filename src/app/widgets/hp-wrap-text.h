/* Text that changes during a drag, and is never cut short. It wraps as a label does, but asks for a
 * new layout of the window only when it needs another line, which it keeps while it is in view. */
#pragma once

#include <gtk/gtk.h>

#define HP_TYPE_WRAP_TEXT (hp_wrap_text_get_type())
G_DECLARE_FINAL_TYPE(HpWrapText, hp_wrap_text, HP, WRAP_TEXT, GtkWidget)

/* Screen readers get it as the description of `control` too, unless that is NULL. */
void hp_wrap_text_set(HpWrapText *self, GtkWidget *control, const char *text);

/* Keeps room for the longest text to come, so that no other moves anything. */
void hp_wrap_text_reserve(HpWrapText *self, const char *longest);

/* It is never narrower than this many digits, or than the reserved text if that is shorter. */
void hp_wrap_text_set_min_chars(HpWrapText *self, int min_chars);

/* Keeps it at the right of its room, and not at the start. */
void hp_wrap_text_align_right(HpWrapText *self);
