/* Wayland lets only the focused window set the clipboard, and a pick ends before the focus is back.
 */
#pragma once

#include <gtk/gtk.h>

typedef void (*HpCopyFunc)(GtkWindow *window, gpointer data);

/* Call it before the window is shown. */
void hp_copy_turn_add(GtkWindow *window);

/* Calls `copy` as soon as the window may set the clipboard, which may be at once. It takes the
 * place of a copy that still waits. `data` is freed with g_free(). */
void hp_copy_turn_await(GtkWindow *window, HpCopyFunc copy, gpointer data);
