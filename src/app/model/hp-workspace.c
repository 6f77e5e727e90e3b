#include "hp-workspace.h"

#include "hp-template.h"

struct _HpWorkspace {
  GObject parent_instance;

  HpColorModel *model;
  HpHistory *history;
  GSettings *settings;
  /* Read from the settings once, as they are needed at every frame of a drag. */
  HpWriteOptions options;
  char *default_notation;
};

G_DEFINE_FINAL_TYPE(HpWorkspace, hp_workspace, G_TYPE_OBJECT)

static guint changed_signal;

static void emit_changed(HpWorkspace *self)
{
  g_signal_emit(self, changed_signal, 0);
}

/* `key` is NULL for all of them. */
static void settings_changed_cb(HpWorkspace *self, const char *key)
{
  if (!key || g_str_equal(key, "amber")) {
    g_autofree char *amber = g_settings_get_string(self->settings, "amber");
    if (!hp_parse_amber(amber, &self->options.amber, NULL))
      self->options.amber = HP_AMBER_DEFAULT;
  }
  self->options.upper_case = g_settings_get_boolean(self->settings, "upper-case-hex");
  g_free(self->default_notation);
  self->default_notation = g_settings_get_string(self->settings, "default-notation");
  emit_changed(self);
}

static void hp_workspace_finalize(GObject *object)
{
  HpWorkspace *self = HP_WORKSPACE(object);

  g_object_unref(self->model);
  g_object_unref(self->history);
  g_object_unref(self->settings);
  g_free(self->default_notation);
  G_OBJECT_CLASS(hp_workspace_parent_class)->finalize(object);
}

static void hp_workspace_class_init(HpWorkspaceClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_workspace_finalize;
  changed_signal = g_signal_new("changed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);
}

static void hp_workspace_init(HpWorkspace *self)
{
  self->history = hp_history_new();
}

HpWorkspace *hp_workspace_new(GSettings *settings, const HpParsed *initial)
{
  HpWorkspace *self = g_object_new(HP_TYPE_WORKSPACE, NULL);

  self->model = hp_color_model_new(initial);
  self->settings = g_object_ref(settings);
  g_signal_connect_object(self->model, "changed", G_CALLBACK(emit_changed), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(settings, "changed", G_CALLBACK(settings_changed_cb), self,
                          G_CONNECT_SWAPPED);
  settings_changed_cb(self, NULL);
  return self;
}

HpColorModel *hp_workspace_get_model(HpWorkspace *self)
{
  return self->model;
}

HpHistory *hp_workspace_get_history(HpWorkspace *self)
{
  return self->history;
}

GSettings *hp_workspace_get_settings(HpWorkspace *self)
{
  return self->settings;
}

HpColor hp_workspace_get_color(HpWorkspace *self)
{
  return hp_color_model_get_color(self->model);
}

HpRgb hp_workspace_get_amber(HpWorkspace *self)
{
  return self->options.amber;
}

void hp_workspace_override_amber(HpWorkspace *self, HpRgb amber)
{
  self->options.amber = amber;
  emit_changed(self);
}

void hp_workspace_store_amber(HpWorkspace *self, HpRgb amber)
{
  char hex[HP_HEX_SIZE];

  g_settings_set_string(self->settings, "amber", hp_color_to_hex(hp_color_opaque(amber), hex));
  /* Storing what is stored already notifies nobody, and would leave an override in force. */
  hp_workspace_override_amber(self, amber);
}

gboolean hp_workspace_parse(HpWorkspace *self, const char *text, gssize length, HpParsed *parsed,
                            GError **error)
{
  return hp_parse_color(text, length, &self->options.amber, parsed, error);
}

char *hp_workspace_format(HpWorkspace *self, HpColor color, const char *notation)
{
  const char *wanted = notation ? notation : self->default_notation;
  const HpNotation *named = hp_notation_find(wanted, NULL);
  g_autoptr(HpTemplate) template = named ? NULL : hp_template_new(wanted, NULL);

  if (template)
    return hp_template_format(template, color, &self->options);
  return hp_notation_format(named ? named : hp_notations, color, &self->options);
}

const char *hp_workspace_get_default_notation(HpWorkspace *self)
{
  return self->default_notation;
}
