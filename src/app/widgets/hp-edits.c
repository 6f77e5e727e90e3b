#include "hp-edits.h"

#define KEY "hp-editor"

typedef struct {
  gpointer owner;
  HpCommitFunc commit;
} Editor;

static gboolean commit_cb(gpointer entry)
{
  const Editor *editor = g_object_get_data(entry, KEY);

  if (editor && gtk_widget_get_root(entry))
    editor->commit(editor->owner);
  return G_SOURCE_REMOVE;
}

/* A commit may remove the very widget that the focus is on its way to, which GTK cannot bear. So it
 * waits, though not as long as the next event. */
static void focus_left_cb(gpointer entry)
{
  g_idle_add_full(G_PRIORITY_HIGH, commit_cb, g_object_ref(entry), g_object_unref);
}

void hp_edits_watch(gpointer entry, gpointer owner, HpCommitFunc commit)
{
  GtkEventController *focus = gtk_event_controller_focus_new();

  g_object_set_data_full(entry, KEY, g_memdup2(&(Editor){owner, commit}, sizeof(Editor)), g_free);
  g_signal_connect_swapped(focus, "leave", G_CALLBACK(focus_left_cb), entry);
  gtk_widget_add_controller(entry, focus);
}

void hp_edits_commit(GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus(window);

  if (GTK_IS_TEXT(focus) && gtk_widget_get_parent(focus))
    commit_cb(gtk_widget_get_parent(focus));
}
