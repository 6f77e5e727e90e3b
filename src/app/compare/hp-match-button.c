#include "hp-match-button.h"

#include "hp-accessible.h"
#include "hp-clipboard.h"
#include "hp-i18n.h"
#include "hp-levels-text.h"
#include "hp-match.h"
#include "hp-widget-util.h"
#include "hp-wrap-row.h"

struct _HpMatchButton {
  GtkButton parent_instance;

  GtkLabel *caption;
  HpWrapText *levels_text;

  HpWorkspace *workspace;
  const HpLight *light;
  HpMatch match;
};

G_DEFINE_FINAL_TYPE(HpMatchButton, hp_match_button, GTK_TYPE_BUTTON)

static void hp_match_button_clicked(GtkButton *button)
{
  HpMatchButton *self = HP_MATCH_BUTTON(button);
  HpRgb rgb = hp_color_model_get_srgb(hp_workspace_get_model(self->workspace)).rgb;
  g_autofree char *notice = hp_match_describe(&self->match);

  if (self->light->is_screen)
    hp_clipboard_copy_color(GTK_WIDGET(self), self->workspace, hp_value_opaque(rgb), "rgby");
  else
    hp_clipboard_copy_levels(GTK_WIDGET(self), self->match.levels, self->light->ids, notice);
}

/* Made when it is asked for, as it changes at every frame of a drag. */
static gboolean query_tooltip_cb(HpMatchButton *self, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
  g_autofree char *notice = hp_match_describe(&self->match);
  g_autofree char *text = g_strjoin(
      "\n", _("Copy the levels that make the current colour on this light"), notice, NULL);

  gtk_tooltip_set_text(tooltip, text);
  return TRUE;
}

static void show_caption(HpMatchButton *self)
{
  g_autofree char *letters = g_ascii_strup(self->light->ids, -1);
  g_autofree char *name = g_strdup_printf(_("Copy %s Match"), letters);
  g_autofree char *caption = g_strdup_printf(_("%s match"), letters);

  gtk_label_set_text(self->caption, self->match.fit == HP_MATCH_DIMMED   ? _("Dimmed match")
                                    : self->match.fit == HP_MATCH_DULLED ? _("Duller match")
                                                                         : caption);
  hp_widget_set_name(GTK_WIDGET(self), name);
  hp_levels_text_fit(self->levels_text, self->light->ids);
}

static void hp_match_button_finalize(GObject *object)
{
  HpMatchButton *self = HP_MATCH_BUTTON(object);

  g_clear_pointer(&self->light, hp_light_unref);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_match_button_parent_class)->finalize(object);
}

static void hp_match_button_class_init(HpMatchButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_match_button_finalize;
  GTK_BUTTON_CLASS(klass)->clicked = hp_match_button_clicked;
  g_type_ensure(HP_TYPE_WRAP_ROW);
  g_type_ensure(HP_TYPE_WRAP_TEXT);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-match-button.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpMatchButton, caption);
  gtk_widget_class_bind_template_child(widget_class, HpMatchButton, levels_text);
}

static void hp_match_button_init(HpMatchButton *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
  g_signal_connect(self, "query-tooltip", G_CALLBACK(query_tooltip_cb), NULL);
}

HpMatchButton *hp_match_button_new(HpWorkspace *workspace)
{
  HpMatchButton *self = g_object_new(HP_TYPE_MATCH_BUTTON, NULL);

  self->workspace = g_object_ref(workspace);
  return self;
}

void hp_match_button_show(HpMatchButton *self, const HpLight *light)
{
  g_autoptr(HpLightRef) before = self->light;
  HpValue color = hp_workspace_get_color(self->workspace);
  HpMatchFit fit = self->match.fit;

  self->light = hp_light_ref(light);
  self->match = hp_match_find(light, &color);
  hp_levels_text_set(self->levels_text, GTK_WIDGET(self), self->match.levels, light->ids);
  if (light != before || self->match.fit != fit)
    show_caption(self);
}
