#include "hp-point-row.h"

#include "hp-i18n.h"
#include "hp-number-entry.h"
#include "hp-signal.h"
#include "hp-tiles.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

static const HpNumberRange hue_range = {N_("Point’s Hue"), 0, 360, 3, 1};

typedef struct {
  GtkLabel *label;
  HpNumberEntry *entry;
  HpNumberRange range;
  char *name; /* the range's label */
} Field;

struct _HpPointRow {
  GtkBox parent_instance;

  GtkInscription *position;
  HpTiles *numbers;

  HpDraft *draft;
  Field hue;
  Field levels[HP_MAX_EMITTERS];
  char ids[HP_IDS_SIZE]; /* that the fields are named for */
};

G_DEFINE_FINAL_TYPE(HpPointRow, hp_point_row, GTK_TYPE_BOX)

static void name_fields(HpPointRow *self, const char *ids)
{
  g_strlcpy(self->ids, ids, sizeof self->ids);
  for (gsize i = 0; i < HP_MAX_EMITTERS; i++) {
    Field *field = &self->levels[i];

    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(field->label)), i < strlen(ids));
    if (i >= strlen(ids))
      continue;
    g_free(field->name);
    /* Translators: the name of an emitter, such as Red. */
    field->name = g_strdup_printf(_("%s Level"), hp_id_get_label(ids[i]));
    field->range = (HpNumberRange){field->name, 0, 1, 4, 0.01};
    gtk_label_set_text(field->label, hp_id_get_label(ids[i]));
    hp_number_entry_set_range(field->entry, &field->range);
  }
}

static void refresh(GtkWidget *widget)
{
  HpPointRow *self = HP_POINT_ROW(widget);
  const HpWheel *wheel = hp_draft_get_wheel(self->draft);
  int index = hp_draft_get_point(self->draft);

  if (!wheel)
    return;
  if (!g_str_equal(self->ids, wheel->ids))
    name_fields(self, wheel->ids);

  const HpPoint *point = &wheel->outline->points[index];
  g_autofree char *position =
      g_strdup_printf(_("Point %d of %d"), index + 1, wheel->outline->n_points);
  gtk_inscription_set_text(self->position, position);
  hp_number_entry_set_value(self->hue.entry, point->hue);
  for (int i = 0; self->ids[i]; i++) {
    GtkWidget *label = GTK_WIDGET(self->levels[i].label);

    hp_number_entry_set_value(self->levels[i].entry, point->levels.level[i]);
    hp_widget_set_css_class(label, "dim", i != hp_draft_get_emitter(self->draft));
  }
}

static void hue_entered_cb(HpPointRow *self, double degrees)
{
  g_autoptr(GError) error = NULL;

  if (hp_draft_get_wheel(self->draft) && !hp_draft_set_hue(self->draft, degrees, &error))
    hp_widget_toast(GTK_WIDGET(self), "%s", error->message);
  refresh(GTK_WIDGET(self));
}

static void level_entered_cb(HpPointRow *self, double level, HpNumberEntry *entry)
{
  for (int i = 0; hp_draft_get_wheel(self->draft) && self->ids[i]; i++) {
    if (self->levels[i].entry == entry) {
      hp_draft_set_level(self->draft, i, level);
      hp_draft_select(self->draft, hp_draft_get_point(self->draft), i);
    }
  }
}

static void add_field(HpPointRow *self, Field *field, GCallback entered)
{
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));

  field->label = g_object_new(GTK_TYPE_LABEL, "hexpand", TRUE, "xalign", 1.0, "ellipsize",
                              PANGO_ELLIPSIZE_END, NULL);
  field->entry = g_object_new(HP_TYPE_NUMBER_ENTRY, NULL);
  g_object_set(field->entry, "width-chars", 6, "max-width-chars", 6, NULL);
  g_signal_connect_swapped(field->entry, "entered", entered, self);
  gtk_box_append(box, GTK_WIDGET(field->label));
  gtk_box_append(box, GTK_WIDGET(field->entry));
  gtk_box_append(GTK_BOX(self->numbers), GTK_WIDGET(box));
}

static void hp_point_row_finalize(GObject *object)
{
  HpPointRow *self = HP_POINT_ROW(object);

  for (int i = 0; i < HP_MAX_EMITTERS; i++)
    g_free(self->levels[i].name);
  g_clear_object(&self->draft);
  G_OBJECT_CLASS(hp_point_row_parent_class)->finalize(object);
}

static void hp_point_row_class_init(HpPointRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_point_row_finalize;
  g_type_ensure(HP_TYPE_TILES);
  gtk_widget_class_set_template_from_resource(widget_class, HP_RESOURCE("compare/hp-point-row.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpPointRow, position);
  gtk_widget_class_bind_template_child(widget_class, HpPointRow, numbers);
}

static void hp_point_row_init(HpPointRow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_tiles_set_columns(self->numbers, 1 + HP_MAX_EMITTERS, 120);
  add_field(self, &self->hue, G_CALLBACK(hue_entered_cb));
  gtk_label_set_text(self->hue.label, _("Hue"));
  hp_number_entry_set_range(self->hue.entry, &hue_range);
  for (int i = 0; i < HP_MAX_EMITTERS; i++)
    add_field(self, &self->levels[i], G_CALLBACK(level_entered_cb));
}

void hp_point_row_set_draft(HpPointRow *self, HpDraft *draft)
{
  self->draft = g_object_ref(draft);
  hp_connect(draft, "changed", refresh, self);
  refresh(GTK_WIDGET(self));
}
