#include "hp-notation-list.h"

#include "hp-accessible.h"
#include "hp-checklist.h"
#include "hp-i18n.h"
#include "hp-signal.h"
#include "hp-widget-util.h"

typedef struct {
  char *notation; /* a name or a template */
  GtkWidget *button;
  GtkInscription *text;
} Row;

struct _HpNotationList {
  GtkBox parent_instance;

  GtkMenuButton *choose_button;
  GtkBox *list;
  GtkWidget *empty_label;

  HpWorkspace *workspace;
  GArray *rows;
};

G_DEFINE_FINAL_TYPE(HpNotationList, hp_notation_list, GTK_TYPE_BOX)

static void clear_row(gpointer row)
{
  g_free(((Row *)row)->notation);
}

static void refresh(HpNotationList *self)
{
  HpColor color = hp_workspace_get_color(self->workspace);

  for (guint i = 0; i < self->rows->len; i++) {
    const Row *row = &g_array_index(self->rows, Row, i);
    const HpNotation *named = hp_notation_find(row->notation, NULL);
    g_autofree char *text = hp_workspace_format(self->workspace, color, row->notation);
    g_autofree char *inexact = named && !hp_notation_is_exact(named, color)
                                   ? g_strdup_printf(_("%s (not exact)"), text)
                                   : NULL;

    hp_readout_set(row->button, row->text, inexact ? inexact : text);
  }
}

static void add_row(HpNotationList *self, const char *notation, const char *label,
                    const char *spoken, GtkSizeGroup *labels)
{
  g_autofree char *name = g_strdup_printf(_("Copy %s"), spoken);
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 0.0, "css-classes",
                                    (const char *[]){"caption", "dim", NULL}, NULL);
  Row row = {
      g_strdup(notation),
      g_object_new(GTK_TYPE_BUTTON, "child", box, "tooltip-text", name, "css-classes",
                   (const char *[]){"flat", "compact", "line", NULL}, NULL),
      g_object_new(GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "min-chars", 12, "text-overflow",
                   GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, "css-classes",
                   (const char *[]){"monospace", "code", NULL}, NULL),
  };

  gtk_size_group_add_widget(labels, heading);
  gtk_box_append(box, heading);
  gtk_box_append(box, GTK_WIDGET(row.text));
  gtk_box_append(box, g_object_new(GTK_TYPE_IMAGE, "icon-name", "edit-copy-symbolic",
                                   "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_actionable_set_action_name(GTK_ACTIONABLE(row.button), "win.copy-as");
  gtk_actionable_set_action_target(GTK_ACTIONABLE(row.button), "s", notation);
  hp_widget_set_name(row.button, name);
  gtk_box_append(self->list, row.button);
  g_array_append_val(self->rows, row);
}

static void rebuild(HpNotationList *self)
{
  GSettings *settings = hp_workspace_get_settings(self->workspace);
  g_auto(GStrv) hidden = g_settings_get_strv(settings, "hidden-notations");
  g_auto(GStrv) templates = g_settings_get_strv(settings, "templates");
  g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);

  hp_box_clear(self->list);
  g_array_set_size(self->rows, 0);
  for (const HpNotation *row = hp_notations; row < hp_notations + HP_N_NOTATIONS; row++)
    if (!g_strv_contains((const char **)hidden, row->name))
      add_row(self, row->name, _(row->label), _(row->label), labels);
  for (char **template = templates; *template; template ++)
    add_row(self, *template, _("Template"), *template, labels);
  gtk_widget_set_visible(self->empty_label, self->rows->len == 0);
  refresh(self);
}

static void create_popover_cb(GtkMenuButton *button, gpointer data)
{
  GSettings *settings = hp_workspace_get_settings(HP_NOTATION_LIST(data)->workspace);
  HpChecklistItem items[HP_N_NOTATIONS];

  if (gtk_menu_button_get_popover(button))
    return;
  for (int i = 0; i < HP_N_NOTATIONS; i++)
    items[i] = (HpChecklistItem){hp_notations[i].name, _(hp_notations[i].label)};
  gtk_menu_button_set_popover(button,
                              hp_checklist_new(settings, "hidden-notations",
                                               HP_CHECKLIST_LISTS_CLEARED, items, HP_N_NOTATIONS));
}

static void hp_notation_list_finalize(GObject *object)
{
  HpNotationList *self = HP_NOTATION_LIST(object);

  g_array_unref(self->rows);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_notation_list_parent_class)->finalize(object);
}

static void hp_notation_list_class_init(HpNotationListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_notation_list_finalize;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("details/hp-notation-list.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpNotationList, choose_button);
  gtk_widget_class_bind_template_child(widget_class, HpNotationList, list);
  gtk_widget_class_bind_template_child(widget_class, HpNotationList, empty_label);
}

static void hp_notation_list_init(HpNotationList *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->rows = g_array_new(FALSE, FALSE, sizeof(Row));
  g_array_set_clear_func(self->rows, clear_row);
  gtk_menu_button_set_create_popup_func(self->choose_button, create_popover_cb, self, NULL);
}

GtkWidget *hp_notation_list_new(HpWorkspace *workspace)
{
  HpNotationList *self = g_object_new(HP_TYPE_NOTATION_LIST, NULL);
  GSettings *settings = hp_workspace_get_settings(workspace);

  self->workspace = g_object_ref(workspace);
  hp_connect(settings, "changed::hidden-notations", rebuild, self);
  hp_connect(settings, "changed::templates", rebuild, self);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)refresh);
  rebuild(self);
  return GTK_WIDGET(self);
}
