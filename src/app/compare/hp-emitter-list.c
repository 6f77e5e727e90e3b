#include "hp-emitter-list.h"

#include "hp-accessible.h"
#include "hp-edits.h"
#include "hp-emitter-row.h"
#include "hp-field.h"
#include "hp-i18n.h"
#include "hp-signal.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

#define OFFERED_IDS "ywl"
#define N_OFFERED 3

struct _HpEmitterList {
  GtkBox parent_instance;

  HpEmitterRow *rows[HP_MAX_EMITTERS];
  GtkWidget *adder;
  GtkWidget *add_buttons[N_OFFERED];

  HpLightDraft *draft;
};

G_DEFINE_FINAL_TYPE(HpEmitterList, hp_emitter_list, GTK_TYPE_BOX)

static void refresh(HpEmitterList *self)
{
  const HpLight *light = hp_light_draft_get_light(self->draft);

  /* The dialog then hides the whole list. */
  if (light->is_screen)
    return;

  gboolean can_add = hp_light_draft_is_own(self->draft) && light->spec.n_emitters < HP_MAX_EMITTERS;
  gtk_widget_set_visible(self->adder, can_add);
  for (int i = 0; can_add && i < N_OFFERED; i++)
    gtk_widget_set_visible(self->add_buttons[i], hp_ids_find(light->ids, OFFERED_IDS[i]) < 0);
}

static gboolean add(HpEmitterList *self, char id, GError **error)
{
  int index = hp_light_draft_get_light(self->draft)->spec.n_emitters;

  if (!hp_light_draft_add(self->draft, id, error))
    return FALSE;
  hp_emitter_row_begin(self->rows[index]);
  return TRUE;
}

static void add_clicked_cb(HpEmitterList *self, GtkWidget *button)
{
  g_autoptr(GError) error = NULL;

  hp_edits_commit(GTK_WINDOW(gtk_widget_get_root(button)));
  for (int i = 0; i < N_OFFERED; i++)
    if (button == self->add_buttons[i] && !add(self, OFFERED_IDS[i], &error))
      hp_widget_toast(button, "%s", error->message);
}

static gboolean enter_letter(GtkWidget *widget, const char *text, char **notice, GError **error)
{
  g_autofree char *letter = g_strstrip(g_utf8_normalize(text, -1, G_NORMALIZE_NFKC));

  /* The light refuses a question mark, and says what it takes. */
  return add(HP_EMITTER_LIST(widget), strlen(letter) == 1 ? g_ascii_tolower(*letter) : '?', error);
}

static GtkWidget *append_heading(GtkWidget *line, const char *text, GtkSizeGroup *column)
{
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", !column,
                                  "css-classes", (const char *[]){"caption", "dim", NULL}, NULL);

  gtk_box_append(GTK_BOX(line), label);
  if (column)
    gtk_size_group_add_widget(column, label);
  return label;
}

static void append_rows(HpEmitterList *self)
{
  g_autoptr(GtkSizeGroup) name = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
  g_autoptr(GtkSizeGroup) brightness = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
  g_autoptr(GtkSizeGroup) remove = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
  GtkWidget *headings = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

  append_heading(headings, _("Emitter"), name);
  append_heading(headings, _("Colour"), NULL);
  append_heading(headings, _("Brightness"), brightness);
  append_heading(headings, "", remove);
  gtk_box_append(GTK_BOX(self), headings);
  for (int i = 0; i < HP_MAX_EMITTERS; i++) {
    self->rows[i] =
        hp_emitter_row_new(self->draft, i, &(HpEmitterColumns){name, brightness, remove});
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->rows[i]));
  }
}

static void append_adder(HpEmitterList *self)
{
  GtkBox *line = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
  HpField *letter = g_object_new(HP_TYPE_FIELD, "placeholder-text", _("Other letter"),
                                 "width-chars", 3, "max-width-chars", 10, NULL);

  self->adder = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2,
                             "margin-top", 4, NULL);
  gtk_box_append(line, gtk_label_new(_("Add")));
  for (int i = 0; i < N_OFFERED; i++) {
    const char *label = hp_id_get_label(OFFERED_IDS[i]);
    /* Translators: %s is an emitter, such as Amber. */
    g_autofree char *name = g_strdup_printf(_("Add %s"), label);

    self->add_buttons[i] = gtk_button_new_with_label(label);
    gtk_widget_add_css_class(self->add_buttons[i], "compact");
    /* As for the dialog's own buttons, so that it holds still during a click. */
    gtk_widget_set_focus_on_click(self->add_buttons[i], FALSE);
    hp_widget_set_name(self->add_buttons[i], name);
    hp_connect(self->add_buttons[i], "clicked", add_clicked_cb, self);
    gtk_box_append(line, self->add_buttons[i]);
  }
  hp_widget_set_name(GTK_WIDGET(letter), _("Other letter"));
  gtk_box_append(line, GTK_WIDGET(letter));
  gtk_box_append(GTK_BOX(self->adder), GTK_WIDGET(line));
  hp_field_set_up(letter, GTK_WIDGET(self), enter_letter, GTK_BOX(self->adder));
  gtk_box_append(GTK_BOX(self), self->adder);
}

static void hp_emitter_list_finalize(GObject *object)
{
  g_clear_object(&HP_EMITTER_LIST(object)->draft);
  G_OBJECT_CLASS(hp_emitter_list_parent_class)->finalize(object);
}

static void hp_emitter_list_class_init(HpEmitterListClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_emitter_list_finalize;
}

static void hp_emitter_list_init(HpEmitterList *self)
{
  g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(self), "emitters");
}

void hp_emitter_list_set_draft(HpEmitterList *self, HpLightDraft *draft)
{
  self->draft = g_object_ref(draft);
  append_rows(self);
  append_adder(self);
  hp_connect(draft, "changed", refresh, self);
  refresh(self);
}
