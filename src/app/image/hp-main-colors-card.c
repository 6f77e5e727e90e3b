#include "hp-main-colors-card.h"

#include "hp-choices.h"
#include "hp-extraction.h"
#include "hp-i18n.h"
#include "hp-patch-row.h"
#include "hp-widget-util.h"

struct _HpMainColorsCard {
  GtkBox parent_instance;

  GtkBox *header;
  GtkDropDown *count;
  HpPatchRow *row;

  HpExtraction *extraction;
};

G_DEFINE_FINAL_TYPE(HpMainColorsCard, hp_main_colors_card, GTK_TYPE_BOX)

static void refresh(GtkWidget *widget)
{
  HpMainColorsCard *self = HP_MAIN_COLORS_CARD(widget);
  HpValue colors[HP_EXTRACTION_MAX];
  int n_colors = hp_extraction_get_colors(self->extraction, colors);

  hp_patch_row_set_colors(self->row, colors, n_colors, hp_extraction_get_count(self->extraction));
}

static gboolean count_to_position(GValue *position, GVariant *count, gpointer unused)
{
  g_value_set_uint(position, g_variant_get_int32(count) - HP_EXTRACTION_MIN);
  return TRUE;
}

static GVariant *position_to_count(const GValue *position, const GVariantType *type,
                                   gpointer unused)
{
  return g_variant_new_int32((int)g_value_get_uint(position) + HP_EXTRACTION_MIN);
}

static void hp_main_colors_card_finalize(GObject *object)
{
  g_object_unref(HP_MAIN_COLORS_CARD(object)->extraction);
  G_OBJECT_CLASS(hp_main_colors_card_parent_class)->finalize(object);
}

static void hp_main_colors_card_class_init(HpMainColorsCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_main_colors_card_finalize;
  g_type_ensure(HP_TYPE_PATCH_ROW);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("image/hp-main-colors-card.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpMainColorsCard, header);
  gtk_widget_class_bind_template_child(widget_class, HpMainColorsCard, count);
  gtk_widget_class_bind_template_child(widget_class, HpMainColorsCard, row);
}

static void hp_main_colors_card_init(HpMainColorsCard *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  for (int count = HP_EXTRACTION_MIN; count <= HP_EXTRACTION_MAX; count++) {
    g_autofree char *label = g_strdup_printf("%d", count);

    hp_drop_down_append(self->count, label, NULL);
  }
  gtk_box_append(self->header, hp_patch_row_create_add_button(self->row, _("Main Colours")));
}

GtkWidget *hp_main_colors_card_new(HpWorkspace *workspace)
{
  HpMainColorsCard *self = g_object_new(HP_TYPE_MAIN_COLORS_CARD, NULL);

  self->extraction = hp_extraction_new(workspace);
  g_settings_bind_with_mapping(hp_workspace_get_settings(workspace), "main-colors", self->count,
                               "selected", G_SETTINGS_BIND_DEFAULT, count_to_position,
                               position_to_count, NULL, NULL);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(self->extraction), refresh);
  return GTK_WIDGET(self);
}
