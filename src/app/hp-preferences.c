#include "hp-preferences.h"

#include "hp-accessible.h"
#include "hp-choices.h"
#include "hp-color-entry.h"
#include "hp-edits.h"
#include "hp-i18n.h"
#include "hp-keys.h"
#include "hp-patch.h"
#include "hp-signal.h"
#include "hp-string.h"
#include "hp-template.h"
#include "hp-widget-util.h"

/* Not an AdwPreferencesWindow, whose search keeps every group alive in libadwaita 1.2. */
struct _HpPreferences {
  AdwWindow parent_instance;

  GtkDropDown *notation;
  GtkSwitch *upper_case_switch;
  GtkSwitch *copy_on_pick_switch;
  GtkSwitch *hide_switch;
  GtkListBox *template_list;
  GtkEditable *template_entry;
  GtkLabel *template_problem;
  GtkLabel *template_help;
  HpColorEntry *amber_entry;
  HpPatch *amber_patch;
  GtkWidget *amber_reset_button;

  HpWorkspace *workspace;
  GStrv templates;
};

G_DEFINE_FINAL_TYPE(HpPreferences, hp_preferences, ADW_TYPE_WINDOW)

static GSettings *get_settings(HpPreferences *self)
{
  return hp_workspace_get_settings(self->workspace);
}

static void refresh(HpPreferences *self)
{
  HpValue amber = hp_value_opaque(hp_workspace_get_amber(self->workspace));
  g_autofree char *hex = hp_workspace_format(self->workspace, amber, "hex");

  hp_color_entry_set_text(self->amber_entry, hex);
  hp_patch_set_color(self->amber_patch, amber);
}

/* Stores the templates without `removed`, and then with `added`. Either may be NULL. */
static void store_templates(HpPreferences *self, const char *removed, const char *added)
{
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

  for (char **template = self->templates; *template; template ++)
    if (g_strcmp0(*template, removed) != 0)
      g_strv_builder_add(builder, *template);
  if (added)
    g_strv_builder_add(builder, added);

  g_auto(GStrv) templates = g_strv_builder_end(builder);
  g_settings_set_strv(get_settings(self), "templates", (const char **)templates);
}

static void remove_template_action(GtkWidget *widget, const char *action, GVariant *target)
{
  HpPreferences *self = HP_PREFERENCES(widget);
  g_autofree char *template = g_variant_dup_string(target, NULL);

  if (g_str_equal(template, hp_workspace_get_default_notation(self->workspace)))
    g_settings_reset(get_settings(self), "default-notation");
  /* It stays in the entry, to be edited or added again. */
  gtk_editable_set_text(self->template_entry, template);
  gtk_widget_grab_focus(GTK_WIDGET(self->template_entry));
  store_templates(self, template, NULL);
}

static void add_template_cb(HpPreferences *self)
{
  g_autofree char *text = g_strdup(gtk_editable_get_text(self->template_entry));
  g_autoptr(GError) error = NULL;
  g_autoptr(HpTemplate) template = hp_template_new(text, &error);

  gtk_label_set_text(self->template_problem, error ? error->message : "");
  gtk_widget_set_visible(GTK_WIDGET(self->template_problem), error != NULL);
  if (template) {
    gtk_editable_set_text(self->template_entry, "");
    store_templates(self, text, text);
  }
}

static GtkWidget *create_template_row(HpPreferences *self, const char *template)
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
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "preferences.remove-template");
  hp_widget_set_name(button, name);
  adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
  return row;
}

static void templates_changed_cb(HpPreferences *self)
{
  GtkListBoxRow *row = NULL;

  g_strfreev(self->templates);
  self->templates = g_settings_get_strv(get_settings(self), "templates");
  while ((row = gtk_list_box_get_row_at_index(self->template_list, 0)))
    gtk_list_box_remove(self->template_list, GTK_WIDGET(row));

  g_settings_unbind(self->notation, "selected");
  gtk_drop_down_set_model(self->notation, NULL);
  for (int i = 0; i < HP_N_NOTATIONS; i++)
    hp_drop_down_append(self->notation, _(hp_notations[i].label), hp_notations[i].name);
  for (char **template = self->templates; *template; template ++) {
    g_autofree char *label = hp_one_line(*template, -1, 20);

    hp_drop_down_append(self->notation, label, *template);
    gtk_list_box_append(self->template_list, create_template_row(self, *template));
  }
  gtk_widget_set_visible(GTK_WIDGET(self->template_list), *self->templates != NULL);
  hp_drop_down_bind(self->notation, get_settings(self), "default-notation");
}

static void amber_entered_cb(HpPreferences *self, const HpValue *parsed)
{
  g_autoptr(GError) error = NULL;
  char hex[HP_HEX_SIZE];
  HpRgb amber;

  if (!hp_parse_amber(hp_color_to_hex(hp_value_to_srgb(parsed), hex), &amber, &error)) {
    hp_color_entry_refuse(self->amber_entry, error->message);
    return;
  }
  hp_workspace_store_amber(self->workspace, amber);
  hp_color_entry_warn_if_mapped(self->amber_entry, parsed);
}

static void reset_amber_cb(HpPreferences *self)
{
  hp_workspace_store_amber(self->workspace, HP_AMBER_DEFAULT);
}

static gboolean close_request_cb(HpPreferences *self)
{
  hp_edits_commit(GTK_WINDOW(self));
  return GDK_EVENT_PROPAGATE;
}

static void hp_preferences_finalize(GObject *object)
{
  HpPreferences *self = HP_PREFERENCES(object);

  g_strfreev(self->templates);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_preferences_parent_class)->finalize(object);
}

static void hp_preferences_class_init(HpPreferencesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_preferences_finalize;
  g_type_ensure(HP_TYPE_COLOR_ENTRY);
  g_type_ensure(HP_TYPE_PATCH);
  gtk_widget_class_set_template_from_resource(widget_class, HP_RESOURCE("hp-preferences.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, notation);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, upper_case_switch);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, copy_on_pick_switch);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, hide_switch);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, template_list);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, template_entry);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, template_problem);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, template_help);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, amber_entry);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, amber_patch);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, amber_reset_button);
  gtk_widget_class_bind_template_callback(widget_class, add_template_cb);
  gtk_widget_class_bind_template_callback(widget_class, amber_entered_cb);
  gtk_widget_class_bind_template_callback(widget_class, reset_amber_cb);
  gtk_widget_class_bind_template_callback(widget_class, close_request_cb);
  gtk_widget_class_install_action(widget_class, "preferences.remove-template", "s",
                                  remove_template_action);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void hp_preferences_init(HpPreferences *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_keys_add_to_dialog(GTK_WINDOW(self));
  gtk_label_set_text(self->template_help, hp_template_get_help());
  hp_color_entry_add_prefix(self->amber_entry, GTK_WIDGET(self->amber_patch));
  hp_color_entry_add_suffix(self->amber_entry, self->amber_reset_button);
}

GtkWindow *hp_preferences_new(GtkWindow *parent, HpWorkspace *workspace)
{
  HpPreferences *self = g_object_new(HP_TYPE_PREFERENCES, "transient-for", parent, NULL);
  GSettings *settings = hp_workspace_get_settings(workspace);

  self->workspace = g_object_ref(workspace);
  hp_color_entry_set_up(self->amber_entry, workspace, _("Amber Emitter"));
  g_settings_bind(settings, "upper-case-hex", self->upper_case_switch, "active",
                  G_SETTINGS_BIND_DEFAULT);
  g_settings_bind(settings, "copy-on-pick", self->copy_on_pick_switch, "active",
                  G_SETTINGS_BIND_DEFAULT);
  g_settings_bind(settings, "hide-while-picking", self->hide_switch, "active",
                  G_SETTINGS_BIND_DEFAULT);
  hp_connect(settings, "changed::templates", templates_changed_cb, self);
  templates_changed_cb(self);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)refresh);
  hp_widget_name_controls(GTK_WIDGET(self));
  return GTK_WINDOW(self);
}
