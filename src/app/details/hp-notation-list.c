#include "hp-notation-list.h"

#include "hp-checklist.h"
#include "hp-i18n.h"
#include "hp-notation-button.h"
#include "hp-signal.h"
#include "hp-tiles.h"
#include "hp-widget-util.h"

struct _HpNotationList {
  GtkBox parent_instance;

  GtkMenuButton *choose_button;
  GtkBox *list;
  GtkWidget *empty_label;

  HpWorkspace *workspace;
};

G_DEFINE_FINAL_TYPE(HpNotationList, hp_notation_list, GTK_TYPE_BOX)

static void add_row(HpNotationList *self, const char *notation, const char *label,
                    const char *spoken, GtkSizeGroup *labels)
{
  g_autofree char *name = g_strdup_printf(_("Copy %s"), spoken);
  GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 0.0, "css-classes",
                                    (const char *[]){"caption", "dim", NULL}, NULL);
  GtkWidget *button = hp_notation_button_new(self->workspace, notation, name, heading);

  gtk_size_group_add_widget(labels, heading);
  gtk_widget_add_css_class(button, "line");
  gtk_box_append(self->list, button);
}

static void rebuild(HpNotationList *self)
{
  GSettings *settings = hp_workspace_get_settings(self->workspace);
  g_auto(GStrv) hidden = g_settings_get_strv(settings, "hidden-notations");
  g_auto(GStrv) templates = g_settings_get_strv(settings, "templates");
  g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);

  hp_box_clear(self->list);
  for (const HpNotation *row = hp_notations; row < hp_notations + HP_N_NOTATIONS; row++)
    if (!g_strv_contains((const char **)hidden, row->name))
      add_row(self, row->name, _(row->label), _(row->label), labels);
  for (char **template = templates; *template; template ++)
    add_row(self, *template, _("Template"), *template, labels);
  gtk_widget_set_visible(self->empty_label, !gtk_widget_get_first_child(GTK_WIDGET(self->list)));
}

static void create_popover_cb(GtkMenuButton *button, gpointer data)
{
  GSettings *settings = hp_workspace_get_settings(HP_NOTATION_LIST(data)->workspace);
  HpChecklistItem items[HP_N_NOTATIONS];

  if (gtk_menu_button_get_popover(button))
    return;
  for (int i = 0; i < HP_N_NOTATIONS; i++)
    items[i] = (HpChecklistItem){hp_notations[i].name, _(hp_notations[i].label)};

  GtkWidget *list = hp_checklist_new(settings, "hidden-notations", HP_CHECKLIST_LISTS_CLEARED,
                                     items, HP_N_NOTATIONS);
  gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", list, NULL));
}

static void hp_notation_list_finalize(GObject *object)
{
  g_object_unref(HP_NOTATION_LIST(object)->workspace);
  G_OBJECT_CLASS(hp_notation_list_parent_class)->finalize(object);
}

static void hp_notation_list_class_init(HpNotationListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_notation_list_finalize;
  g_type_ensure(HP_TYPE_TILES);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("details/hp-notation-list.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpNotationList, choose_button);
  gtk_widget_class_bind_template_child(widget_class, HpNotationList, list);
  gtk_widget_class_bind_template_child(widget_class, HpNotationList, empty_label);
}

static void hp_notation_list_init(HpNotationList *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_tiles_set_columns(HP_TILES(self->list), 2, 390);
  hp_tiles_set_row_gap(HP_TILES(self->list), 0);
  gtk_menu_button_set_create_popup_func(self->choose_button, create_popover_cb, self, NULL);
}

GtkWidget *hp_notation_list_new(HpWorkspace *workspace)
{
  HpNotationList *self = g_object_new(HP_TYPE_NOTATION_LIST, NULL);
  GSettings *settings = hp_workspace_get_settings(workspace);

  self->workspace = g_object_ref(workspace);
  hp_connect(settings, "changed::hidden-notations", rebuild, self);
  hp_connect(settings, "changed::templates", rebuild, self);
  rebuild(self);
  return GTK_WIDGET(self);
}
