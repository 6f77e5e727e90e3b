#include "hp-preferences.h"

#include "hp-accessible.h"
#include "hp-choices.h"
#include "hp-color-entry.h"
#include "hp-edits.h"
#include "hp-fit.h"
#include "hp-i18n.h"
#include "hp-keys.h"
#include "hp-patch.h"
#include "hp-signal.h"
#include "hp-string.h"
#include "hp-templates-page.h"
#include "hp-widget-util.h"

#define WIDTH 520
#define HEIGHT 600

/* Not an AdwPreferencesWindow, whose search keeps every group alive in libadwaita 1.2. */
struct _HpPreferences {
  AdwWindow parent_instance;

  GtkStack *stack;
  GtkDropDown *notation;
  GtkSwitch *upper_case_switch;
  GtkSwitch *copy_on_pick_switch;
  GtkSwitch *hide_switch;
  HpColorEntry *amber_entry;
  HpPatch *amber_patch;
  GtkWidget *amber_reset_button;

  HpWorkspace *workspace;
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

static void list_notations(HpPreferences *self)
{
  g_auto(GStrv) templates = g_settings_get_strv(get_settings(self), "templates");

  g_settings_unbind(self->notation, "selected");
  gtk_drop_down_set_model(self->notation, NULL);
  for (int i = 0; i < HP_N_NOTATIONS; i++)
    hp_drop_down_append(self->notation, _(hp_notations[i].label), hp_notations[i].name);
  for (char **template = templates; *template; template ++) {
    g_autofree char *label = hp_one_line(*template, -1, 20);

    hp_drop_down_append(self->notation, label, *template);
  }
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
  g_object_unref(HP_PREFERENCES(object)->workspace);
  G_OBJECT_CLASS(hp_preferences_parent_class)->finalize(object);
}

static void hp_preferences_class_init(HpPreferencesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_preferences_finalize;
  g_type_ensure(HP_TYPE_COLOR_ENTRY);
  g_type_ensure(HP_TYPE_PATCH);
  gtk_widget_class_set_template_from_resource(widget_class, HP_RESOURCE("hp-preferences.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, stack);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, notation);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, upper_case_switch);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, copy_on_pick_switch);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, hide_switch);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, amber_entry);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, amber_patch);
  gtk_widget_class_bind_template_child(widget_class, HpPreferences, amber_reset_button);
  gtk_widget_class_bind_template_callback(widget_class, amber_entered_cb);
  gtk_widget_class_bind_template_callback(widget_class, reset_amber_cb);
  gtk_widget_class_bind_template_callback(widget_class, close_request_cb);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void hp_preferences_init(HpPreferences *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_keys_add_to_dialog(GTK_WINDOW(self));
  hp_toplevel_scroll_to_focus(GTK_WINDOW(self));
  hp_color_entry_add_prefix(self->amber_entry, GTK_WIDGET(self->amber_patch));
  hp_color_entry_add_suffix(self->amber_entry, self->amber_reset_button);
}

GtkWindow *hp_preferences_new(GtkWindow *parent, HpWorkspace *workspace)
{
  HpPreferences *self = g_object_new(HP_TYPE_PREFERENCES, "transient-for", parent, NULL);
  GSettings *settings = hp_workspace_get_settings(workspace);
  int width = hp_fit_to_text(GTK_WIDGET(parent), WIDTH);

  self->workspace = g_object_ref(workspace);
  gtk_window_set_default_size(GTK_WINDOW(self), MIN(width, hp_toplevel_get_width(parent)), HEIGHT);
  gtk_stack_add_titled(self->stack, hp_templates_page_new(workspace), NULL, _("Templates"));
  hp_color_entry_set_up(self->amber_entry, workspace, _("Amber Emitter"));
  g_settings_bind(settings, "upper-case-hex", self->upper_case_switch, "active",
                  G_SETTINGS_BIND_DEFAULT);
  g_settings_bind(settings, "copy-on-pick", self->copy_on_pick_switch, "active",
                  G_SETTINGS_BIND_DEFAULT);
  g_settings_bind(settings, "hide-while-picking", self->hide_switch, "active",
                  G_SETTINGS_BIND_DEFAULT);
  hp_connect(settings, "changed::templates", list_notations, self);
  list_notations(self);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)refresh);
  hp_widget_name_controls(GTK_WIDGET(self));
  return GTK_WINDOW(self);
}
