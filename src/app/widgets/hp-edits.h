/* Text that has been typed but not entered. It takes effect before anything relies on it. */
#pragma once

#include <gtk/gtk.h>

typedef void (*HpEditFunc)(GtkWidget *owner);

/* While an edit is pending, calls `commit` when the focus has left `entry`, and `revert` on Esc.
 * Either may end the edit with hp_edits_set_text(). `owner` is the entry or an ancestor. */
void hp_edits_watch(GtkEditable *entry, GtkWidget *owner, HpEditFunc commit, HpEditFunc revert);

/* For a watched entry. A `text` of NULL is the one that was set last. */
void hp_edits_set_text(GtkEditable *entry, const char *text);
gboolean hp_edits_are_pending(GtkEditable *entry);

/* Commits the entry that has the focus, at once. */
void hp_edits_commit(GtkWindow *window);

/* Lets typing have the first claim on Ctrl+Z, or with `redo` on its reverse. */
typedef enum {
  HP_CLAIM_NONE,  /* nothing is being typed in the window */
  HP_CLAIM_MET,   /* the typing has been taken back */
  HP_CLAIM_ENTRY, /* the entry has an undo of its own, and needs the key */
} HpClaim;

HpClaim hp_edits_claim_undo(GtkWindow *window, gboolean redo);
