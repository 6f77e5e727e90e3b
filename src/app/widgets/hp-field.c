#include "hp-field.h"

#include "hp-edits.h"
#include "hp-widget-util.h"

struct _HpField {
  GtkEntry parent_instance;

  GtkWidget *owner;
  HpFieldFunc enter;
  GtkLabel *message;
  char *settled;
};

G_DEFINE_FINAL_TYPE(HpField, hp_field, GTK_TYPE_ENTRY)

static void revert_cb(GtkWidget *widget)
{
  hp_field_revert(HP_FIELD(widget));
}

static void commit_cb(GtkWidget *widget)
{
  HpField *self = HP_FIELD(widget);
  g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self)));
  g_autofree char *notice = NULL;
  g_autoptr(GError) error = NULL;

  if (!hp_edits_are_pending(GTK_EDITABLE(self)))
    return;
  /* What is shown may be rounded, and must not take the place of the exact figure. */
  if (!g_str_equal(text, self->settled) && !self->enter(self->owner, text, &notice, &error)) {
    hp_entry_explain(GTK_WIDGET(self), self->message, error->message, TRUE);
    return;
  }
  hp_field_revert(self);
  hp_entry_explain(GTK_WIDGET(self), self->message, notice, FALSE);
}

static void changed_cb(HpField *self)
{
  hp_entry_explain(GTK_WIDGET(self), self->message, NULL, FALSE);
}

static void hp_field_finalize(GObject *object)
{
  g_free(HP_FIELD(object)->settled);
  G_OBJECT_CLASS(hp_field_parent_class)->finalize(object);
}

static void hp_field_class_init(HpFieldClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_field_finalize;
}

static void hp_field_init(HpField *self)
{
  self->settled = g_strdup("");
  g_object_set(self, "enable-undo", FALSE, "truncate-multiline", TRUE, "valign", GTK_ALIGN_CENTER,
               "input-hints", GTK_INPUT_HINT_NO_SPELLCHECK | GTK_INPUT_HINT_NO_EMOJI, NULL);
}

void hp_field_set_up(HpField *self, GtkWidget *owner, HpFieldFunc enter, GtkBox *messages)
{
  self->owner = owner;
  self->enter = enter;
  self->message = g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "wrap", TRUE, "wrap-mode",
                               PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);
  gtk_box_append(messages, GTK_WIDGET(self->message));
  g_signal_connect(self, "changed", G_CALLBACK(changed_cb), NULL);
  g_signal_connect(self, "activate", G_CALLBACK(commit_cb), NULL);
  hp_edits_watch(GTK_EDITABLE(self), GTK_WIDGET(self), commit_cb, revert_cb);
}

void hp_field_set_text(HpField *self, const char *text)
{
  if (g_str_equal(text, self->settled))
    return;
  g_free(self->settled);
  self->settled = g_strdup(text);
  hp_field_revert(self);
}

void hp_field_revert(HpField *self)
{
  hp_edits_set_text(GTK_EDITABLE(self), self->settled);
  hp_entry_explain(GTK_WIDGET(self), self->message, NULL, FALSE);
}

const char *hp_field_get_focused_refusal(GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus(window);
  GtkWidget *field = focus ? gtk_widget_get_ancestor(focus, HP_TYPE_FIELD) : NULL;

  if (!field || !gtk_widget_has_css_class(field, "error"))
    return NULL;
  return gtk_label_get_text(HP_FIELD(field)->message);
}
