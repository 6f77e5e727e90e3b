/* Asks for a file. A dialog for images starts in the open picture's folder, and any other in the
 * folder last chosen from. Each of the two stands in where the other is missing. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

typedef enum {
  HP_FILES_OTHER = 0, /* only for saving */
  HP_FILES_IMAGES = 1 << 0,
  HP_FILES_PALETTES = 1 << 1,
  HP_FILES_GEAR = 1 << 2, /* wheels and lights; not with the others */
} HpFiles;

/* Not called when the user cancels, or `widget` is gone. */
typedef void (*HpFileChosenFunc)(gpointer data, const char *path);

/* Tells the dialogs of `window`, and of the windows above it, where to find those folders.
 * `window` must hold `workspace`. */
void hp_file_dialog_set_up(GtkWindow *window, HpWorkspace *workspace);

void hp_file_dialog_open(GtkWidget *widget, const char *title, HpFiles files,
                         HpFileChosenFunc chosen, gpointer data);

/* A name that is typed without an extension gets that of `suggested_name`. `free_data` may be
 * NULL. */
void hp_file_dialog_save(GtkWidget *widget, const char *title, HpFiles files,
                         const char *suggested_name, HpFileChosenFunc chosen, gpointer data,
                         GDestroyNotify free_data);
