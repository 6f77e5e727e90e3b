#include "hp-details-page.h"

#include "hp-accessible.h"
#include "hp-contrast-card.h"
#include "hp-details-parts.h"
#include "hp-i18n.h"
#include "hp-notation-list.h"
#include "hp-patch-row.h"
#include "hp-scale-card.h"
#include "hp-scheme.h"
#include "hp-widget-util.h"

struct _HpDetailsPage {
  GtkBox parent_instance;

  GtkBox *parts;
  GtkBox *colors;
  GtkGrid *scheme_grid;

  HpWorkspace *workspace;
  HpPatchRow *schemes[HP_N_SCHEMES];
};

G_DEFINE_FINAL_TYPE(HpDetailsPage, hp_details_page, GTK_TYPE_BOX)

static void refresh(HpDetailsPage *self)
{
  HpValue base = hp_workspace_get_color(self->workspace);
  HpValue colors[HP_SCHEME_MAX_COLORS];

  for (int i = 0; i < HP_N_SCHEMES; i++) {
    const HpScheme *scheme = &hp_schemes[i];

    for (int j = 0; j < scheme->n_colors; j++)
      colors[j] = hp_scheme_get_color(scheme, &base, j);
    hp_patch_row_set_colors(self->schemes[i], colors, scheme->n_colors, scheme->n_colors);
  }
}

static void add_scheme(HpDetailsPage *self, int index)
{
  const char *label = _(hp_schemes[index].label);
  HpPatchRow *row = g_object_new(HP_TYPE_PATCH_ROW, "spacing", 2, NULL);

  self->schemes[index] = row;
  hp_widget_set_name(GTK_WIDGET(row), label);
  gtk_grid_attach(self->scheme_grid,
                  g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 0.0, "css-classes",
                               (const char *[]){"caption", "dim", NULL}, NULL),
                  0, index, 1, 1);
  gtk_grid_attach(self->scheme_grid, GTK_WIDGET(row), 1, index, 1, 1);
  gtk_grid_attach(self->scheme_grid, hp_patch_row_create_add_button(row, label), 2, index, 1, 1);
}

static void hp_details_page_finalize(GObject *object)
{
  g_object_unref(HP_DETAILS_PAGE(object)->workspace);
  G_OBJECT_CLASS(hp_details_page_parent_class)->finalize(object);
}

static void hp_details_page_class_init(HpDetailsPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_details_page_finalize;
  g_type_ensure(HP_TYPE_DETAILS_PARTS);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("details/hp-details-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpDetailsPage, parts);
  gtk_widget_class_bind_template_child(widget_class, HpDetailsPage, colors);
  gtk_widget_class_bind_template_child(widget_class, HpDetailsPage, scheme_grid);
}

static void hp_details_page_init(HpDetailsPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  for (int i = 0; i < HP_N_SCHEMES; i++)
    add_scheme(self, i);
}

GtkWidget *hp_details_page_new(HpWorkspace *workspace)
{
  HpDetailsPage *self = g_object_new(HP_TYPE_DETAILS_PAGE, NULL);

  self->workspace = g_object_ref(workspace);
  gtk_box_prepend(self->parts, hp_contrast_card_new(workspace));
  gtk_box_prepend(self->parts, hp_notation_list_new(workspace));
  gtk_box_prepend(self->colors, hp_scale_card_new(workspace));
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)refresh);
  hp_widget_name_controls(GTK_WIDGET(self));
  refresh(self);
  return GTK_WIDGET(self);
}
