/* Asks for a file, and saves to one without holding up the window. */
#pragma once

#include <gtk/gtk.h>

/* Not called when the user cancels, or `widget` is gone. */
typedef void (*HpFileChosenFunc)(gpointer widget, const char *path);

/* `filter` is not taken. */
void hp_file_dialog_open(gpointer widget, const char *title, GtkFileFilter *filter,
                         HpFileChosenFunc chosen);

/* A name that is typed without an extension gets that of `suggested_name`. */
void hp_file_dialog_save(gpointer widget, const char *title, const char *suggested_name,
                         HpFileChosenFunc chosen);

/* Runs in a worker thread. It may set `*notices` to translated sentences. */
typedef gboolean (*HpSaveFunc)(gpointer data, const char *path, GStrv *notices, GError **error);

/* Reports the outcome in a toast. The application waits for it before it quits. */
void hp_file_save_in_background(gpointer widget, const char *path, HpSaveFunc save, gpointer data,
                                GDestroyNotify free_data);

/* `headline`, and a line for each notice. `notices` may be NULL. */
char *hp_join_notices(const char *headline, char **notices);

void hp_file_report_saved(gpointer widget, const char *path, char **notices);
