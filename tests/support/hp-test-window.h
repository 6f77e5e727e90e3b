/* Runs the real application inside a test or benchmark. */
#pragma once

#include "hp-window.h"

/* Starts the application, and returns its window once that is on screen. */
HpWindow *hp_test_window_open(void);

/* Closes the window or a dialog, and checks that the project's widgets in it, and the window's
 * models, are finalised, and that none has a name that a screen reader would not get. */
void hp_test_close(GtkWindow *window);

/* Runs the main loop until `widget` has been painted once more. */
void hp_test_wait_for_frame(GtkWidget *widget);

/* Every mapped widget inside `root`, in tree order. */
GPtrArray *hp_test_list_widgets(GtkWidget *root);

/* The mapped widget of that type with that accessible name (any, for NULL), waiting for it. */
gpointer hp_test_find(GtkWidget *root, GType type, const char *name);

/* Writes a smooth, colourful JPEG or PNG of that size. */
void hp_test_write_picture(const char *path, int width, int height);

/* The size of everything that is allocated on the heap. */
gssize hp_test_count_bytes_in_use(void);
