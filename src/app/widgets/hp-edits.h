/* Text that has been typed but not entered takes effect before anything relies on it. */
#pragma once

#include <gtk/gtk.h>

typedef void (*HpCommitFunc)(gpointer owner);

/* Calls `commit` when the focus has left `entry`. `owner` is that widget or an ancestor. */
void hp_edits_watch(gpointer entry, gpointer owner, HpCommitFunc commit);

/* Commits the entry that has the focus, at once. */
void hp_edits_commit(GtkWindow *window);
