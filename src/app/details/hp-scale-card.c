#include "hp-scale-card.h"

#include "hp-accessible.h"
#include "hp-i18n.h"
#include "hp-patch-row.h"
#include "hp-scale.h"
#include "hp-widget-util.h"

struct _HpScaleCard {
  GtkBox parent_instance;

  GtkBox *header;
  HpPatchRow *row;
  GtkBox *number_box;

  HpWorkspace *workspace;
  GtkWidget *numbers[HP_N_SHADES];
};

G_DEFINE_FINAL_TYPE(HpScaleCard, hp_scale_card, GTK_TYPE_BOX)

/* Such as "teal-50", which makes a CSS variable and tells scales in one palette apart. */
static GStrv create_names(const HpValue *shades)
{
  const char *word = hp_scale_get_word(shades);
  GStrv names = g_new0(char *, HP_N_SHADES + 1);

  for (int i = 0; i < HP_N_SHADES; i++)
    names[i] = g_strjoin("-", word, hp_shade_numbers[i], NULL);
  return names;
}

static void refresh(HpScaleCard *self)
{
  HpValue base = hp_workspace_get_color(self->workspace);
  HpValue shades[HP_N_SHADES];
  int place = hp_scale_make(&base, shades);

  hp_patch_row_set_colors(self->row, shades, HP_N_SHADES, HP_N_SHADES);
  hp_patch_row_set_names(self->row, create_names(shades));
  for (int i = 0; i < HP_N_SHADES; i++)
    hp_widget_set_css_class(self->numbers[i], "current", i == place);
}

static void hp_scale_card_finalize(GObject *object)
{
  g_object_unref(HP_SCALE_CARD(object)->workspace);
  G_OBJECT_CLASS(hp_scale_card_parent_class)->finalize(object);
}

static void hp_scale_card_class_init(HpScaleCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_scale_card_finalize;
  g_type_ensure(HP_TYPE_PATCH_ROW);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("details/hp-scale-card.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpScaleCard, header);
  gtk_widget_class_bind_template_child(widget_class, HpScaleCard, row);
  gtk_widget_class_bind_template_child(widget_class, HpScaleCard, number_box);
}

static void hp_scale_card_init(HpScaleCard *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_widget_set_name(GTK_WIDGET(self->row), _("Scale"));
  gtk_box_append(self->header, hp_patch_row_create_add_button(self->row, _("Scale")));
  for (int i = 0; i < HP_N_SHADES; i++) {
    self->numbers[i] = g_object_new(GTK_TYPE_LABEL, "label", hp_shade_numbers[i], "css-classes",
                                    (const char *[]){"caption", "shade", NULL}, NULL);
    gtk_box_append(self->number_box, self->numbers[i]);
  }
}

GtkWidget *hp_scale_card_new(HpWorkspace *workspace)
{
  HpScaleCard *self = g_object_new(HP_TYPE_SCALE_CARD, NULL);

  self->workspace = g_object_ref(workspace);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)refresh);
  refresh(self);
  return GTK_WIDGET(self);
}
