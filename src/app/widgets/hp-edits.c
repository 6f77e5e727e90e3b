#include "hp-edits.h"

#include "hp-widget-util.h"

#define KEY "hp-editor"

typedef struct {
  GtkWidget *owner;
  HpEditFunc commit;
  HpEditFunc revert;
  char *settled;
  gboolean pending;
  gboolean taken_back; /* by the last Ctrl+Z, so a redo means nothing else */
} Editor;

static Editor *get_editor(GtkEditable *entry)
{
  return entry ? g_object_get_data(G_OBJECT(entry), KEY) : NULL;
}

static void free_editor(gpointer editor)
{
  g_free(((Editor *)editor)->settled);
  g_free(editor);
}

static GtkEditable *get_focused_entry(GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus(window);
  GtkWidget *entry = GTK_IS_TEXT(focus) ? gtk_widget_get_parent(focus) : NULL;

  return GTK_IS_EDITABLE(entry) ? GTK_EDITABLE(entry) : NULL;
}

static gboolean commit_cb(gpointer entry)
{
  const Editor *editor = get_editor(entry);

  if (editor && editor->pending && gtk_widget_get_root(entry))
    editor->commit(editor->owner);
  return G_SOURCE_REMOVE;
}

/* A commit may remove the very widget that the focus is on its way to, which GTK cannot bear. So it
 * waits, though not as long as the next event. */
static void focus_left_cb(GtkEditable *entry)
{
  get_editor(entry)->taken_back = FALSE;
  g_idle_add_full(G_PRIORITY_HIGH, commit_cb, g_object_ref(entry), g_object_unref);
}

static void changed_cb(Editor *editor)
{
  editor->pending = TRUE;
}

static gboolean key_pressed_cb(GtkEditable *entry, guint keyval)
{
  const Editor *editor = get_editor(entry);

  if (keyval != GDK_KEY_Escape || !editor->pending)
    return GDK_EVENT_PROPAGATE;
  editor->revert(editor->owner);
  return GDK_EVENT_STOP;
}

void hp_edits_watch(GtkEditable *entry, GtkWidget *owner, HpEditFunc commit, HpEditFunc revert)
{
  Editor *editor = g_new(Editor, 1);

  *editor = (Editor){owner, commit, revert, g_strdup("")};
  g_object_set_data_full(G_OBJECT(entry), KEY, editor, free_editor);
  g_signal_connect_swapped(entry, "changed", G_CALLBACK(changed_cb), editor);
  hp_widget_listen(GTK_WIDGET(entry), gtk_event_controller_focus_new(), "leave",
                   G_CALLBACK(focus_left_cb));
  hp_widget_listen(GTK_WIDGET(entry), gtk_event_controller_key_new(), "key-pressed",
                   G_CALLBACK(key_pressed_cb));
}

void hp_edits_set_text(GtkEditable *entry, const char *text)
{
  Editor *editor = get_editor(entry);
  g_autofree char *before = editor->settled;
  gboolean has_undo = gtk_editable_get_enable_undo(entry);

  editor->settled = g_strdup(text ? text : before);
  /* This empties the entry's own history, which must go no further back than here. */
  gtk_editable_set_enable_undo(entry, FALSE);
  if (!g_str_equal(editor->settled, gtk_editable_get_text(entry))) {
    gtk_editable_set_text(entry, editor->settled);
    /* GTK lays the text out once more for this, and selects it anyway when the focus comes. */
    if (hp_widget_contains_focus(GTK_WIDGET(entry)))
      gtk_editable_set_position(entry, -1);
  }
  gtk_editable_set_enable_undo(entry, has_undo);
  editor->pending = editor->taken_back = FALSE;
}

gboolean hp_edits_are_pending(GtkEditable *entry)
{
  return get_editor(entry)->pending;
}

void hp_edits_commit(GtkWindow *window)
{
  commit_cb(get_focused_entry(window));
}

HpClaim hp_edits_claim_undo(GtkWindow *window, gboolean redo)
{
  GtkEditable *entry = get_focused_entry(window);
  Editor *editor = get_editor(entry);

  if (!editor)
    return HP_CLAIM_NONE;

  gboolean differs = !g_str_equal(gtk_editable_get_text(entry), editor->settled);
  if (redo ? !editor->pending && !editor->taken_back : !differs) {
    hp_edits_set_text(entry, NULL);
    return HP_CLAIM_NONE;
  }
  if (gtk_editable_get_enable_undo(entry))
    return HP_CLAIM_ENTRY;
  if (!redo) {
    editor->revert(editor->owner);
    editor->taken_back = TRUE;
  }
  return HP_CLAIM_MET;
}
