/* An entry whose text is handed over on Enter or on leaving it. Text that is refused stays, marked
 * and with the cause nearby, until it is edited or Esc takes it back. */
#pragma once

#include <gtk/gtk.h>

#define HP_TYPE_FIELD (hp_field_get_type())
G_DECLARE_FINAL_TYPE(HpField, hp_field, HP, FIELD, GtkEntry)

/* Takes the text, or fails with the cause. It may set `*notice` to a sentence, which is freed. */
typedef gboolean (*HpFieldFunc)(GtkWidget *owner, const char *text, char **notice, GError **error);

/* Its messages go at the end of `messages`. `owner` is an ancestor of both. */
void hp_field_set_up(HpField *self, GtkWidget *owner, HpFieldFunc enter, GtkBox *messages);

/* An edit under way is dropped only if this differs from the text that was set last. */
void hp_field_set_text(HpField *self, const char *text);

/* Drops any edit under way, and any message. */
void hp_field_revert(HpField *self);

/* Why the field that has the focus refused its text, or NULL. */
const char *hp_field_get_focused_refusal(GtkWindow *window);
