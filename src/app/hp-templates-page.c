#include "hp-templates-page.h"

#include "hp-accessible.h"
#include "hp-announce.h"
#include "hp-i18n.h"
#include "hp-signal.h"
#include "hp-template-fields.h"
#include "hp-template.h"
#include "hp-widget-util.h"
#include "hp-wrap-row.h"

static const struct {
  const char *label; /* N_() */
  const char *template;
} examples[] = {
    {"FastLED", "CRGB({r}, {g}, {b})"},
    {N_("CSS Variable"), "--color: {oklch};"},
    {"Flutter", "Color(0x{ax}{rx}{gx}{bx})"},
    {"SwiftUI", "Color(red: {rf}, green: {gf}, blue: {bf})"},
    {N_("Terminal"), "\\033[38;2;{r};{g};{b}m"},
};

struct _HpTemplatesPage {
  GtkBox parent_instance;

  GtkEditable *entry;
  GtkLabel *preview;
  GtkScrolledWindow *scroller;
  GtkListBox *list;
  GtkBox *examples;
  AdwPreferencesGroup *fields;

  HpWorkspace *workspace;
};

G_DEFINE_FINAL_TYPE(HpTemplatesPage, hp_templates_page, GTK_TYPE_BOX)

static GSettings *get_settings(HpTemplatesPage *self)
{
  return hp_workspace_get_settings(self->workspace);
}

static void explain(HpTemplatesPage *self, const char *text, const char *css_class)
{
  gtk_label_set_text(self->preview, text);
  gtk_widget_set_css_classes(GTK_WIDGET(self->preview), (const char *[]){css_class, NULL});
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 text, -1);
}

/* What is half typed is no mistake yet, so its problem is told quietly. */
static void show_preview(HpTemplatesPage *self)
{
  const char *text = gtk_editable_get_text(self->entry);
  g_autoptr(GError) error = NULL;
  g_autoptr(HpTemplate) template = hp_template_new(text, &error);
  g_autofree char *result =
      template ? hp_workspace_format(self->workspace, hp_workspace_get_color(self->workspace), text)
               : NULL;

  if (result)
    explain(self, result, "template-result");
  else
    explain(self, *text ? error->message : _("Write a notation of your own, to copy colours in."),
            "dim");
}

/* Stores the templates without `removed`, and then with `added`. Either may be NULL. */
static void store_templates(HpTemplatesPage *self, const char *removed, const char *added)
{
  g_auto(GStrv) before = g_settings_get_strv(get_settings(self), "templates");
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

  for (char **template = before; *template; template ++)
    if (g_strcmp0(*template, removed) != 0)
      g_strv_builder_add(builder, *template);
  if (added)
    g_strv_builder_add(builder, added);

  g_auto(GStrv) templates = g_strv_builder_end(builder);
  g_settings_set_strv(get_settings(self), "templates", (const char **)templates);
}

static void remove_action(GtkWidget *widget, const char *action, GVariant *target)
{
  HpTemplatesPage *self = HP_TEMPLATES_PAGE(widget);
  g_autofree char *template = g_variant_dup_string(target, NULL);

  if (g_str_equal(template, hp_workspace_get_default_notation(self->workspace)))
    g_settings_reset(get_settings(self), "default-notation");
  /* It stays in the entry, to be edited or added again. */
  gtk_editable_set_text(self->entry, template);
  gtk_widget_grab_focus(GTK_WIDGET(self->entry));
  store_templates(self, template, NULL);
}

static void add_cb(HpTemplatesPage *self)
{
  g_autofree char *text = g_strdup(gtk_editable_get_text(self->entry));
  g_autoptr(GError) error = NULL;
  g_autoptr(HpTemplate) template = hp_template_new(text, &error);

  if (!template) {
    explain(self, error->message, "error");
    hp_widget_announce(GTK_WIDGET(self), error->message);
    return;
  }
  gtk_editable_set_text(self->entry, "");
  store_templates(self, text, text);
  gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
}

/* Whoever came to a button by Tab stays there, for the next field. */
static void go_on_typing(HpTemplatesPage *self, int position)
{
  if (!hp_widget_contains_focus(GTK_WIDGET(self->fields)))
    gtk_entry_grab_focus_without_selecting(GTK_ENTRY(self->entry));
  gtk_editable_set_position(self->entry, position);
}

static void insert_action(GtkWidget *widget, const char *action, GVariant *field)
{
  HpTemplatesPage *self = HP_TEMPLATES_PAGE(widget);

  gtk_editable_delete_selection(self->entry);

  int position = gtk_editable_get_position(self->entry);
  gtk_editable_insert_text(self->entry, g_variant_get_string(field, NULL), -1, &position);
  go_on_typing(self, position);
}

static void start_from_action(GtkWidget *widget, const char *action, GVariant *template)
{
  HpTemplatesPage *self = HP_TEMPLATES_PAGE(widget);

  gtk_editable_select_region(self->entry, 0, -1);
  insert_action(widget, action, template);
}

static GtkWidget *create_row(HpTemplatesPage *self, const char *template)
{
  g_autofree char *example =
      hp_workspace_format(self->workspace, hp_workspace_get_color(self->workspace), template);
  g_autofree char *name = g_strdup_printf(_("Remove %s"), template);
  GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, NULL);
  GtkWidget *button =
      g_object_new(GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic", "tooltip-text", name,
                   "valign", GTK_ALIGN_CENTER, "has-frame", FALSE, NULL);

  adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), template);
  adw_action_row_set_subtitle(ADW_ACTION_ROW(row), example);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", template);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "templates.remove");
  hp_widget_set_name(button, name);
  adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
  return row;
}

static void list_templates(HpTemplatesPage *self)
{
  g_auto(GStrv) templates = g_settings_get_strv(get_settings(self), "templates");
  GtkListBoxRow *row = NULL;

  while ((row = gtk_list_box_get_row_at_index(self->list, 0)))
    gtk_list_box_remove(self->list, GTK_WIDGET(row));
  for (char **template = templates; *template; template ++)
    gtk_list_box_append(self->list, create_row(self, *template));
  gtk_widget_set_visible(GTK_WIDGET(self->list), *templates != NULL);
}

static void hp_templates_page_finalize(GObject *object)
{
  g_object_unref(HP_TEMPLATES_PAGE(object)->workspace);
  G_OBJECT_CLASS(hp_templates_page_parent_class)->finalize(object);
}

static void hp_templates_page_class_init(HpTemplatesPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_templates_page_finalize;
  g_type_ensure(HP_TYPE_WRAP_ROW);
  gtk_widget_class_set_template_from_resource(widget_class, HP_RESOURCE("hp-templates-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpTemplatesPage, entry);
  gtk_widget_class_bind_template_child(widget_class, HpTemplatesPage, preview);
  gtk_widget_class_bind_template_child(widget_class, HpTemplatesPage, scroller);
  gtk_widget_class_bind_template_child(widget_class, HpTemplatesPage, list);
  gtk_widget_class_bind_template_child(widget_class, HpTemplatesPage, examples);
  gtk_widget_class_bind_template_child(widget_class, HpTemplatesPage, fields);
  gtk_widget_class_bind_template_callback(widget_class, add_cb);
  gtk_widget_class_bind_template_callback(widget_class, show_preview);
  gtk_widget_class_install_action(widget_class, "templates.insert", "s", insert_action);
  gtk_widget_class_install_action(widget_class, "templates.start-from", "s", start_from_action);
  gtk_widget_class_install_action(widget_class, "templates.remove", "s", remove_action);
}

static void hp_templates_page_init(HpTemplatesPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_entry_set_placeholder_text(GTK_ENTRY(self->entry), examples->template);
  for (gsize i = 0; i < G_N_ELEMENTS(examples); i++)
    gtk_box_append(self->examples,
                   g_object_new(GTK_TYPE_BUTTON, "label", _(examples[i].label), "halign",
                                GTK_ALIGN_START, "action-target",
                                g_variant_new_string(examples[i].template), "action-name",
                                "templates.start-from", "css-classes",
                                (const char *[]){"compact", "chip", NULL}, NULL));
}

GtkWidget *hp_templates_page_new(HpWorkspace *workspace)
{
  HpTemplatesPage *self = g_object_new(HP_TYPE_TEMPLATES_PAGE, NULL);

  self->workspace = g_object_ref(workspace);
  adw_preferences_group_add(self->fields, hp_template_fields_new(workspace));
  hp_connect(get_settings(self), "changed::templates", list_templates, self);
  hp_connect(get_settings(self), "changed::upper-case-hex", list_templates, self);
  hp_connect(get_settings(self), "changed::amber", list_templates, self);
  list_templates(self);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)show_preview);
  return GTK_WIDGET(self);
}
