#include "hp-number-entry.h"

#include "hp-accessible.h"
#include "hp-color.h"
#include "hp-edits.h"
#include "hp-i18n.h"
#include "hp-keys.h"
#include "hp-number.h"
#include "hp-signal.h"
#include "hp-string.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

struct _HpNumberEntry {
  GtkEntry parent_instance;

  const HpNumberRange *range;
  double value;
  AdwToast *refusal;  /* weak, and only while it is shown */
  gboolean clicked;   /* since the value was set */
  gboolean selecting; /* the click under way is to select it all */
};

G_DEFINE_FINAL_TYPE(HpNumberEntry, hp_number_entry, GTK_TYPE_ENTRY)

static guint entered_signal;

static void mark(HpNumberEntry *self, gboolean invalid)
{
  if (invalid == gtk_widget_has_css_class(GTK_WIDGET(self), "error"))
    return;
  hp_widget_set_css_class(GTK_WIDGET(self), "error", invalid);
  hp_widget_set_invalid(GTK_WIDGET(self), invalid);
}

static void forget_refusal(HpNumberEntry *self)
{
  g_clear_weak_pointer(&self->refusal);
}

/* The limits get the local decimal mark, but what was typed is quoted as it stands. */
static char *localize_reason(HpNumberEntry *self, const char *reason)
{
  g_autofree char *typed = g_strstrip(hp_excerpt(gtk_editable_get_text(GTK_EDITABLE(self)), -1));
  g_autoptr(GString) altered = g_string_new(typed);
  GString *text = g_string_new(reason);

  hp_number_localize(text, 0);
  hp_number_localize(altered, 0);
  g_string_replace(text, altered->str, typed, 0);
  return g_string_free(text, FALSE);
}

static void refuse(HpNumberEntry *self, const char *reason)
{
  g_autofree char *text = localize_reason(self, reason);
  AdwToast *toast = hp_widget_toast(GTK_WIDGET(self), "%s", text);

  mark(self, TRUE);
  g_set_weak_pointer(&self->refusal, toast);
  if (toast)
    hp_connect(toast, "dismissed", forget_refusal, self);
}

static void enter(HpNumberEntry *self, double value)
{
  hp_number_entry_set_value(self, value);
  g_signal_emit(self, entered_signal, 0, value);
}

/* Only counts reach the thousands, so anywhere else a comma is a decimal mark. Text that is no
 * number even then stays as it is, to be quoted. */
static char *copy_with_point(const char *text)
{
  g_autoptr(GString) pointed = g_string_new(text);
  double number = 0;

  g_string_replace(pointed, ",", ".", 0);
  g_string_replace(pointed, hp_number_get_local_mark(), ".", 0);

  const char *end = hp_number_scan(pointed->str, &number);
  return g_strdup(end && *end == '\0' ? pointed->str : text);
}

static gboolean read_text(HpNumberEntry *self, double *value, GError **error)
{
  const HpNumberRange *range = self->range;
  /* Compatibility normalisation turns full-width digits into plain ones. */
  g_autofree char *text =
      g_utf8_normalize(gtk_editable_get_text(GTK_EDITABLE(self)), -1, G_NORMALIZE_NFKC);
  int whole = 0;

  g_strchomp(text);
  if (g_str_has_suffix(text, "%") || g_str_has_suffix(text, "°"))
    *g_utf8_find_prev_char(text, text + strlen(text)) = '\0';
  g_strstrip(text);

  if (!range->whole) {
    g_autofree char *pointed = copy_with_point(text);

    return hp_number_parse(pointed, _(range->label), range->min, range->max, value, error);
  }
  if (!hp_number_parse_int(text, _(range->label), (int)range->min, (int)range->max, &whole, error))
    return FALSE;
  *value = whole;
  return TRUE;
}

gboolean hp_number_entry_peek(HpNumberEntry *self, double *value)
{
  return read_text(self, value, NULL);
}

gboolean hp_number_entry_commit(HpNumberEntry *self)
{
  g_autoptr(GError) error = NULL;
  double value = 0;

  if (!hp_edits_are_pending(GTK_EDITABLE(self)))
    return TRUE;
  if (!read_text(self, &value, &error)) {
    refuse(self, error->message);
    return FALSE;
  }
  enter(self, value);
  return TRUE;
}

static void commit_cb(GtkWidget *widget)
{
  hp_number_entry_commit(HP_NUMBER_ENTRY(widget));
}

static void revert_cb(GtkWidget *widget)
{
  hp_edits_set_text(GTK_EDITABLE(widget), NULL);
}

static void changed_cb(HpNumberEntry *self)
{
  mark(self, FALSE);
  if (self->refusal)
    adw_toast_dismiss(self->refusal);
}

void hp_number_entry_step(HpNumberEntry *self, int steps)
{
  const HpNumberRange *range = self->range;

  if (hp_number_entry_commit(self)) {
    double stepped = hp_number_round(self->value + steps * range->step, range->decimals);
    enter(self, CLAMP(stepped, range->min, range->max));
  }
}

static void press(HpNumberEntry *self)
{
  GtkEditable *editable = GTK_EDITABLE(self);

  self->selecting = !hp_widget_contains_focus(GTK_WIDGET(self)) ||
                    (!self->clicked && !hp_edits_are_pending(editable));
  /* A drag that begins in a selection would carry that off, instead of selecting. */
  if (self->selecting)
    gtk_editable_set_position(editable, -1);
}

static void release(HpNumberEntry *self)
{
  if (self->selecting && !gtk_editable_get_selection_bounds(GTK_EDITABLE(self), NULL, NULL))
    gtk_editable_select_region(GTK_EDITABLE(self), 0, -1);
  self->selecting = FALSE;
  self->clicked = TRUE;
}

/* A gesture would be cancelled, as the text claims every click. */
static gboolean event_cb(HpNumberEntry *self, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type(event);

  if (type == GDK_TOUCH_BEGIN ||
      (type == GDK_BUTTON_PRESS && gdk_button_event_get_button(event) == GDK_BUTTON_PRIMARY))
    press(self);
  else if (type == GDK_TOUCH_END || type == GDK_BUTTON_RELEASE)
    release(self);
  return GDK_EVENT_PROPAGATE;
}

static gboolean key_pressed_cb(HpNumberEntry *self, guint keyval, guint keycode,
                               GdkModifierType state)
{
  int across = 0;
  int up = 0;

  if (!hp_key_get_step(keyval, state, &across, &up) || up == 0)
    return GDK_EVENT_PROPAGATE;
  hp_number_entry_step(self, up);
  return GDK_EVENT_STOP;
}

static void hp_number_entry_finalize(GObject *object)
{
  forget_refusal(HP_NUMBER_ENTRY(object));
  G_OBJECT_CLASS(hp_number_entry_parent_class)->finalize(object);
}

static void hp_number_entry_class_init(HpNumberEntryClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_number_entry_finalize;
  entered_signal = hp_signal_new(klass, "entered", 1, G_TYPE_DOUBLE);
}

static void hp_number_entry_init(HpNumberEntry *self)
{
  g_object_set(self, "width-chars", 5, "max-width-chars", 5, "max-length", 32, "xalign", 1.0,
               "enable-undo", FALSE, "input-purpose", GTK_INPUT_PURPOSE_NUMBER, "valign",
               GTK_ALIGN_CENTER, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(self), "numeric");
  g_signal_connect(self, "changed", G_CALLBACK(changed_cb), NULL);
  g_signal_connect(self, "activate", G_CALLBACK(hp_number_entry_commit), NULL);
  hp_edits_watch(GTK_EDITABLE(self), GTK_WIDGET(self), commit_cb, revert_cb);
  hp_widget_listen(GTK_WIDGET(self), gtk_event_controller_key_new(), "key-pressed",
                   G_CALLBACK(key_pressed_cb));
  gtk_event_controller_set_propagation_phase(hp_widget_listen(GTK_WIDGET(self),
                                                              gtk_event_controller_legacy_new(),
                                                              "event", G_CALLBACK(event_cb)),
                                             GTK_PHASE_CAPTURE);
}

void hp_number_entry_set_range(HpNumberEntry *self, const HpNumberRange *range)
{
  g_autofree char *name = g_strdup_printf(_("%s, as a Number"), _(range->label));

  self->range = range;
  hp_widget_set_name(GTK_WIDGET(self), name);
}

double hp_number_entry_get_value(HpNumberEntry *self)
{
  return self->value;
}

void hp_number_entry_set_value(HpNumberEntry *self, double value)
{
  g_autoptr(GString) text = g_string_new(NULL);

  /* The bias makes a half round as it does in the hex. */
  hp_number_append_local(text, value + HP_TIE_BIAS, self->range->decimals);
  hp_edits_set_text(GTK_EDITABLE(self), text->str);
  self->value = value;
  self->clicked = FALSE;
}
