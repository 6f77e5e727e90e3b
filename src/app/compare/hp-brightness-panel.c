#include "hp-brightness-panel.h"

#include "hp-accessible.h"
#include "hp-chart-view.h"
#include "hp-choices.h"
#include "hp-fit.h"
#include "hp-i18n.h"
#include "hp-string.h"
#include "hp-widget-util.h"
#include "hp-wrap-row.h"
#include "hp-wrap-text.h"

struct _HpBrightnessPanel {
  GtkBox parent_instance;

  GtkLabel *title;
  GtkDropDown *measure;
  HpWrapText *verdict;
  GtkDropDown *hue_axis;
  GtkMenuButton *glossary_button;
  HpChartView *chart;
};

G_DEFINE_FINAL_TYPE(HpBrightnessPanel, hp_brightness_panel, GTK_TYPE_BOX)

static char *get_verdict(const HpChart *chart)
{
  int index = hp_brightness_chart_find_most_even(chart);
  const char *summary = _(chart->comparison.measure->summary);

  if (index < 0)
    return g_strdup_printf(_("%s. Lower max/min is more even."), summary);

  const HpWheel *wheel = hp_comparison_get_sweep(&chart->comparison, index)->wheel;
  g_autofree char *label = hp_excerpt(hp_wheel_get_label(wheel), -1);
  return g_strdup_printf(_("Lower max/min is more even: %s is the most even."), label);
}

static void create_glossary_cb(GtkMenuButton *button, gpointer unused)
{
  if (!gtk_menu_button_get_popover(button)) {
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(HP_RESOURCE("compare/hp-glossary.ui"));
    gtk_menu_button_set_popover(button, GTK_WIDGET(gtk_builder_get_object(builder, "glossary")));
  }
  hp_fit_popover(button, 52);
}

static void hp_brightness_panel_class_init(HpBrightnessPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  g_type_ensure(HP_TYPE_CHART_VIEW);
  g_type_ensure(HP_TYPE_WRAP_ROW);
  g_type_ensure(HP_TYPE_WRAP_TEXT);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-brightness-panel.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpBrightnessPanel, title);
  gtk_widget_class_bind_template_child(widget_class, HpBrightnessPanel, measure);
  gtk_widget_class_bind_template_child(widget_class, HpBrightnessPanel, verdict);
  gtk_widget_class_bind_template_child(widget_class, HpBrightnessPanel, hue_axis);
  gtk_widget_class_bind_template_child(widget_class, HpBrightnessPanel, glossary_button);
  gtk_widget_class_bind_template_child(widget_class, HpBrightnessPanel, chart);
}

static void hp_brightness_panel_init(HpBrightnessPanel *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_wrap_text_set_min_chars(self->verdict, 22);
  for (int i = 0; i < HP_N_MEASURES; i++)
    hp_drop_down_append(self->measure, _(hp_measures[i].label), hp_measures[i].name);
  for (int i = 0; i < HP_N_HUE_UNITS; i++)
    hp_drop_down_append(self->hue_axis, _(hp_hue_units[i].label), hp_hue_units[i].name);
  gtk_menu_button_set_create_popup_func(self->glossary_button, create_glossary_cb, NULL, NULL);
  hp_widget_name_controls(GTK_WIDGET(self));
}

HpBrightnessPanel *hp_brightness_panel_new(HpWorkspace *workspace)
{
  HpBrightnessPanel *self = g_object_new(HP_TYPE_BRIGHTNESS_PANEL, NULL);
  GSettings *settings = hp_workspace_get_settings(workspace);

  hp_chart_view_set_up(self->chart, &hp_brightness_chart, hp_workspace_get_model(workspace));
  hp_chart_view_set_click_sets_hue(self->chart, TRUE);
  hp_drop_down_bind(self->measure, settings, "brightness-measure");
  hp_drop_down_bind(self->hue_axis, settings, "hue-axis");
  return self;
}

void hp_brightness_panel_show(HpBrightnessPanel *self, const HpComparison *comparison)
{
  hp_chart_view_show(self->chart, comparison, FALSE);

  g_autofree char *verdict = get_verdict(hp_chart_view_get_chart(self->chart));
  const char *title = hp_measure_get_title(comparison->measure);

  hp_wrap_text_set(self->verdict, NULL, verdict);
  if (!g_str_equal(gtk_label_get_text(self->title), title)) {
    gtk_label_set_text(self->title, title);
    hp_widget_set_name(GTK_WIDGET(self->chart), title);
  }
}
