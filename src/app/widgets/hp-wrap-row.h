/* Children side by side at their natural widths, going on to another line where they do not fit.
 * The last of all takes the room that is left on its line, and leaves that line only if it cannot
 * be made so narrow. */
#pragma once

#include <gtk/gtk.h>

#define HP_TYPE_WRAP_ROW (hp_wrap_row_get_type())
G_DECLARE_FINAL_TYPE(HpWrapRow, hp_wrap_row, HP, WRAP_ROW, GtkBox)
