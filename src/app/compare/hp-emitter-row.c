#include "hp-emitter-row.h"

#include "hp-accessible.h"
#include "hp-chromaticity.h"
#include "hp-edits.h"
#include "hp-field.h"
#include "hp-i18n.h"
#include "hp-linear.h"
#include "hp-number.h"
#include "hp-patch.h"
#include "hp-signal.h"
#include "hp-widget-util.h"

#define SPACING 6

struct _HpEmitterRow {
  GtkBox parent_instance;

  HpPatch *patch;
  GtkLabel *letter;
  GtkLabel *label;
  HpField *color;
  GtkLabel *xy;
  HpField *brightness;
  GtkWidget *remove_button;

  HpLightDraft *draft;
  int index;
  char id; /* of the emitter that is shown, or 0 */
};

G_DEFINE_FINAL_TYPE(HpEmitterRow, hp_emitter_row, GTK_TYPE_BOX)

static void show_id(HpEmitterRow *self, char id)
{
  const char *label = hp_id_get_label(id);
  const char letter[] = {g_ascii_toupper(id), '\0'};
  /* Translators: %s is an emitter, such as Red. */
  g_autofree char *color = g_strdup_printf(_("%s Emitter’s Colour"), label);
  g_autofree char *brightness = g_strdup_printf(_("%s Emitter’s Brightness"), label);
  g_autofree char *remove = g_strdup_printf(_("Remove %s"), label);

  self->id = id;
  gtk_label_set_text(self->letter, letter);
  gtk_label_set_text(self->label, g_str_equal(label, letter) ? "" : label);
  hp_widget_set_name(GTK_WIDGET(self->color), color);
  hp_widget_set_name(GTK_WIDGET(self->brightness), brightness);
  hp_widget_set_name(self->remove_button, remove);
  gtk_widget_set_tooltip_text(self->remove_button, remove);
  hp_field_revert(self->color);
  hp_field_revert(self->brightness);
}

static void show_color(HpEmitterRow *self, const HpEmitter *emitter)
{
  const char *typed = hp_light_draft_get_typed(self->draft, emitter);
  HpRgb linear = hp_chromaticity_to_linear((HpChromaticity){emitter->x, emitter->y});
  g_autoptr(GString) xy = g_string_new(NULL);

  hp_number_append_local(xy, emitter->x, 4);
  hp_number_append_local(g_string_append(xy, strchr(xy->str, ',') ? "; " : ", "), emitter->y, 4);
  hp_field_set_text(self->color, typed ? typed : xy->str);
  gtk_label_set_text(self->xy, g_string_prepend(xy, "x, y = ")->str);
  gtk_widget_set_visible(GTK_WIDGET(self->xy), typed != NULL);
  hp_patch_set_color(self->patch, hp_value_opaque(hp_linear_to_preview(linear)));
}

static void show_brightness(HpEmitterRow *self, double luminance)
{
  g_autoptr(GString) text = g_string_new(NULL);

  hp_number_append_local(text, luminance,
                         hp_number_count_decimals(luminance, 5, HP_NUMBER_MAX_DECIMALS));
  /* Three digits after a comma could be thousands, and would be refused. */
  if (text->len > 4 && text->str[text->len - 4] == ',')
    g_string_append_c(text, '0');
  hp_field_set_text(self->brightness, text->str);
}

static void set_editable(HpField *field, gboolean editable)
{
  gtk_editable_set_editable(GTK_EDITABLE(field), editable);
  gtk_entry_set_has_frame(GTK_ENTRY(field), editable);
}

static void refresh(HpEmitterRow *self)
{
  const HpLight *light = hp_light_draft_get_light(self->draft);
  const HpLightSpec *spec = &light->spec;
  const HpEmitter *emitter = &spec->emitters[self->index];
  gboolean is_own = hp_light_draft_is_own(self->draft);

  /* For the screen, the dialog hides all the rows together. */
  if (!light->is_screen)
    gtk_widget_set_visible(GTK_WIDGET(self), self->index < spec->n_emitters);
  if (light->is_screen || self->index >= spec->n_emitters) {
    self->id = 0;
    hp_field_revert(self->color);
    hp_field_revert(self->brightness);
    return;
  }
  if (emitter->id != self->id)
    show_id(self, emitter->id);
  show_color(self, emitter);
  show_brightness(self, emitter->luminance);
  set_editable(self->color, is_own);
  set_editable(self->brightness, is_own);
  gtk_widget_set_visible(self->remove_button, is_own && !strchr("rgb", emitter->id));
}

static gboolean enter_color(GtkWidget *widget, const char *text, char **notice, GError **error)
{
  HpEmitterRow *self = HP_EMITTER_ROW(widget);

  return hp_light_draft_set_color(self->draft, self->index, text, notice, error);
}

static gboolean enter_brightness(GtkWidget *widget, const char *text, char **notice, GError **error)
{
  HpEmitterRow *self = HP_EMITTER_ROW(widget);

  return hp_light_draft_set_brightness(self->draft, self->index, text, notice, error);
}

static void remove_cb(HpEmitterRow *self)
{
  GtkWidget *previous = gtk_widget_get_prev_sibling(GTK_WIDGET(self));

  hp_edits_commit(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
  /* The button is about to be hidden, or to stand for another emitter. */
  hp_emitter_row_begin(HP_IS_EMITTER_ROW(previous) ? HP_EMITTER_ROW(previous) : self);
  hp_light_draft_remove(self->draft, self->index, NULL);
}

static void hp_emitter_row_finalize(GObject *object)
{
  g_object_unref(HP_EMITTER_ROW(object)->draft);
  G_OBJECT_CLASS(hp_emitter_row_parent_class)->finalize(object);
}

static void hp_emitter_row_class_init(HpEmitterRowClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_emitter_row_finalize;
}

static void hp_emitter_row_init(HpEmitterRow *self)
{
  self->patch = hp_patch_new("dot");
  self->letter = GTK_LABEL(gtk_label_new(NULL));
  self->label = GTK_LABEL(gtk_label_new(NULL));
  self->color = g_object_new(HP_TYPE_FIELD, "width-chars", 6, "hexpand", TRUE, NULL);
  self->xy = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "css-classes",
                          (const char *[]){"caption", "dim", NULL}, NULL);
  self->brightness =
      g_object_new(HP_TYPE_FIELD, "width-chars", 5, "max-width-chars", 5, "xalign", 1.0, NULL);
  self->remove_button = g_object_new(GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic",
                                     "has-frame", FALSE, "focus-on-click", FALSE, NULL);
  gtk_widget_set_valign(GTK_WIDGET(self->patch), GTK_ALIGN_CENTER);
  gtk_widget_add_css_class(GTK_WIDGET(self->letter), "letter");
  gtk_widget_add_css_class(self->remove_button, "compact");
  hp_widget_mark_as_code(GTK_WIDGET(gtk_editable_get_delegate(GTK_EDITABLE(self->color))));
  hp_connect(self->remove_button, "clicked", remove_cb, self);
}

static GtkBox *append_box(GtkBox *parent, GtkSizeGroup *column)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING);

  gtk_box_append(parent, box);
  if (column)
    gtk_size_group_add_widget(column, box);
  return GTK_BOX(box);
}

static void lay_out(HpEmitterRow *self, const HpEmitterColumns *columns)
{
  GtkBox *line = append_box(GTK_BOX(self), NULL);
  GtkBox *name = append_box(line, columns->name);
  GtkBox *beneath = append_box(GTK_BOX(self), NULL);

  gtk_box_append(name, GTK_WIDGET(self->patch));
  gtk_box_append(name, GTK_WIDGET(self->letter));
  gtk_box_append(name, GTK_WIDGET(self->label));
  gtk_box_append(line, GTK_WIDGET(self->color));
  gtk_box_append(line, GTK_WIDGET(self->brightness));
  gtk_size_group_add_widget(columns->brightness, GTK_WIDGET(self->brightness));
  gtk_box_append(append_box(line, columns->remove), self->remove_button);
  append_box(beneath, columns->name);
  gtk_box_append(beneath, GTK_WIDGET(self->xy));
}

HpEmitterRow *hp_emitter_row_new(HpLightDraft *draft, int index, const HpEmitterColumns *columns)
{
  HpEmitterRow *self = g_object_new(HP_TYPE_EMITTER_ROW, "orientation", GTK_ORIENTATION_VERTICAL,
                                    "spacing", 2, NULL);

  self->draft = g_object_ref(draft);
  self->index = index;
  lay_out(self, columns);
  hp_field_set_up(self->color, GTK_WIDGET(self), enter_color, GTK_BOX(self));
  hp_field_set_up(self->brightness, GTK_WIDGET(self), enter_brightness, GTK_BOX(self));
  hp_connect(draft, "changed", refresh, self);
  refresh(self);
  return self;
}

void hp_emitter_row_begin(HpEmitterRow *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self->color));
}
