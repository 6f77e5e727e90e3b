#include "hp-color-entry.h"

#include "hp-accessible.h"
#include "hp-callout.h"
#include "hp-edits.h"
#include "hp-signal.h"
#include "hp-text-fit.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

struct _HpColorEntry {
  GtkBox parent_instance;

  GtkBox *row;
  GtkWidget *entry;
  HpCallout *callout;

  HpWorkspace *workspace;
  char *pasted;
  gboolean setting;
  guint paste_source;
};

G_DEFINE_FINAL_TYPE(HpColorEntry, hp_color_entry, GTK_TYPE_BOX)

static guint entered_signal;
static guint paste_refused_signal;

static const char *get_text(HpColorEntry *self)
{
  return gtk_editable_get_text(GTK_EDITABLE(self->entry));
}

static gboolean check(HpColorEntry *self, HpReading *reading)
{
  g_autoptr(GError) error = NULL;
  gboolean valid = hp_workspace_parse(self->workspace, get_text(self), -1, reading, &error);

  hp_callout_show(self->callout, valid ? NULL : error->message, !valid);
  return valid;
}

static void revert(HpColorEntry *self)
{
  hp_color_entry_set_text(self, NULL);
}

static void enter_value(gpointer self, gpointer color)
{
  /* The handler sets the text afresh, unless the colour is the one it had. */
  revert(self);
  g_signal_emit(self, entered_signal, 0, color);
}

static void enter(HpColorEntry *self, HpReading *reading)
{
  enter_value(self, &reading->color);
  if (reading->guess == HP_GUESS_NONE)
    return;

  g_autoptr(HpOffer) offer = hp_offer_new_for_reading(reading, enter_value, G_OBJECT(self));
  hp_widget_show_offer(GTK_WIDGET(self), offer);
}

static void commit(HpColorEntry *self)
{
  HpReading reading;

  if (hp_edits_are_pending(GTK_EDITABLE(self->entry)) && check(self, &reading))
    enter(self, &reading);
}

static void take_paste_cb(HpColorEntry *self)
{
  g_autofree char *pasted = g_steal_pointer(&self->pasted);
  g_autoptr(GError) error = NULL;
  gboolean inserted = strlen(pasted) <= HP_PARSE_MAX_BYTES;
  HpReading reading;

  self->paste_source = 0;
  if (inserted && check(self, &reading) && !g_str_equal(pasted, get_text(self)))
    return;

  /* A whole colour that was pasted into the middle of another is meant to replace it. */
  if (hp_workspace_parse(self->workspace, pasted, -1, &reading, &error)) {
    enter(self, &reading);
    return;
  }
  if (!inserted)
    hp_color_entry_refuse(self, error->message);
  g_signal_emit(self, paste_refused_signal, 0, pasted);
}

static void forget_paste(HpColorEntry *self)
{
  g_clear_handle_id(&self->paste_source, g_source_remove);
  g_clear_pointer(&self->pasted, g_free);
}

static void insert_text_cb(HpColorEntry *self, const char *text, int length, int *position,
                           GtkEditable *editable)
{
  forget_paste(self);
  if (self->setting || g_utf8_strlen(text, length) <= 1)
    return;
  self->pasted = g_strndup(text, length);
  self->paste_source = g_timeout_add_once(0, (GSourceOnceFunc)take_paste_cb, self);
  if (length > HP_PARSE_MAX_BYTES)
    g_signal_stop_emission_by_name(editable, "insert-text");
}

static void changed_cb(HpColorEntry *self)
{
  hp_callout_show(self->callout, NULL, FALSE);
}

static void hp_color_entry_dispose(GObject *object)
{
  HpColorEntry *self = HP_COLOR_ENTRY(object);

  forget_paste(self);
  g_clear_object(&self->workspace);
  G_OBJECT_CLASS(hp_color_entry_parent_class)->dispose(object);
}

static void hp_color_entry_class_init(HpColorEntryClass *klass)
{
  G_OBJECT_CLASS(klass)->dispose = hp_color_entry_dispose;
  entered_signal = hp_signal_new(klass, "entered", 1, G_TYPE_POINTER);
  paste_refused_signal = hp_signal_new(klass, "paste-refused", 1, G_TYPE_STRING);
}

static void hp_color_entry_init(HpColorEntry *self)
{
  self->row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
  self->entry = g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "width-chars", 7, "max-width-chars",
                             12, "enable-undo", FALSE, "input-hints",
                             GTK_INPUT_HINT_NO_SPELLCHECK | GTK_INPUT_HINT_NO_EMOJI, NULL);
  self->callout = hp_callout_new(GTK_WIDGET(self->row), self->entry);
  gtk_box_append(self->row, self->entry);
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->callout));

  GtkEditable *text = gtk_editable_get_delegate(GTK_EDITABLE(self->entry));
  gtk_widget_add_css_class(self->entry, "monospace");
  hp_widget_mark_as_code(GTK_WIDGET(text));
  hp_text_fit(GTK_TEXT(text));
  g_signal_connect_swapped(text, "insert-text", G_CALLBACK(insert_text_cb), self);
  g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(changed_cb), self);
  g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(commit), self);
  hp_edits_watch(GTK_EDITABLE(self->entry), GTK_WIDGET(self), (HpEditFunc)commit,
                 (HpEditFunc)revert);
}

void hp_color_entry_set_up(HpColorEntry *self, HpWorkspace *workspace, const char *name)
{
  self->workspace = g_object_ref(workspace);
  hp_widget_set_name(self->entry, name);
}

void hp_color_entry_add_prefix(HpColorEntry *self, GtkWidget *widget)
{
  gtk_box_prepend(self->row, widget);
}

void hp_color_entry_add_suffix(HpColorEntry *self, GtkWidget *widget)
{
  gtk_box_append(self->row, widget);
}

void hp_color_entry_set_text(HpColorEntry *self, const char *text)
{
  self->setting = TRUE;
  hp_edits_set_text(GTK_EDITABLE(self->entry), text);
  self->setting = FALSE;
  forget_paste(self);
  hp_callout_show(self->callout, NULL, FALSE);
}

void hp_color_entry_refuse(HpColorEntry *self, const char *reason)
{
  /* The entry has gone back to its valid text, which is not to be marked. */
  hp_callout_show(self->callout, reason, FALSE);
}

void hp_color_entry_warn_if_mapped(HpColorEntry *self, const HpValue *color)
{
  if (hp_value_is_outside_srgb(color))
    hp_callout_show(self->callout, hp_parse_get_mapped_notice(), FALSE);
}
