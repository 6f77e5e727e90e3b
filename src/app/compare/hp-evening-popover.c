#include "hp-evening-popover.h"

#include "hp-choices.h"
#include "hp-fit.h"
#include "hp-i18n.h"
#include "hp-lineup.h"
#include "hp-signal.h"
#include "hp-string.h"
#include "hp-widget-util.h"

struct _HpEveningPopover {
  GtkPopover parent_instance;

  GtkScale *brightness;
  GtkScale *pace;
  GtkLabel *price;

  HpWorkspace *workspace;
};

G_DEFINE_FINAL_TYPE(HpEveningPopover, hp_evening_popover, GTK_TYPE_POPOVER)

/* There is a line for each wheel at 0% too, so that the sliders stay put under the pointer. */
static void refresh(GtkWidget *widget)
{
  HpEveningPopover *self = HP_EVENING_POPOVER(widget);
  g_autoptr(GString) text = g_string_new(_("The share of each wheel’s light that is left:"));
  g_auto(HpLineup) lineup = {0};

  hp_lineup_update(&lineup, self->workspace);
  for (int i = 0; i < hp_comparison_get_length(&lineup.comparison); i++) {
    HpRing ring = hp_comparison_get_ring(&lineup.comparison, i);
    g_autofree char *label = hp_excerpt(hp_wheel_get_label(ring.sweep->wheel), -1);

    g_string_append_printf(text, "\n%u%%\t%s", hp_quantize_to(hp_ring_get_light_kept(&ring), 100),
                           label);
  }
  gtk_label_set_text(self->price, text->str);
}

static char *format_percent_cb(GtkScale *scale, double value, gpointer unused)
{
  return g_strdup_printf("%.0f%%", value);
}

static void bind(HpEveningPopover *self, GtkScale *scale, const char *key)
{
  gtk_scale_set_format_value_func(scale, format_percent_cb, NULL, NULL);
  g_settings_bind(hp_workspace_get_settings(self->workspace), key,
                  gtk_range_get_adjustment(GTK_RANGE(scale)), "value", G_SETTINGS_BIND_DEFAULT);
}

static void hp_evening_popover_class_init(HpEveningPopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-evening-popover.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpEveningPopover, brightness);
  gtk_widget_class_bind_template_child(widget_class, HpEveningPopover, pace);
  gtk_widget_class_bind_template_child(widget_class, HpEveningPopover, price);
}

static void hp_evening_popover_init(HpEveningPopover *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

static GtkWidget *create_popover(gpointer workspace)
{
  HpEveningPopover *self = g_object_new(HP_TYPE_EVENING_POPOVER, NULL);

  self->workspace = workspace;
  bind(self, self->brightness, "even-brightness");
  bind(self, self->pace, "even-pace");
  refresh(GTK_WIDGET(self));
  hp_widget_follow(GTK_WIDGET(self), workspace, refresh);
  return GTK_WIDGET(self);
}

static void create_popover_cb(GtkMenuButton *button, gpointer workspace)
{
  if (!gtk_menu_button_get_popover(button))
    gtk_menu_button_set_popover(button, create_popover(workspace));
  hp_fit_popover(button, 40);
}

/* Only the style changes, as another width would move the popover in the middle of a drag. */
static void mark_cb(GtkWidget *button, const char *key, GSettings *settings)
{
  hp_widget_set_css_class(button, "in-force",
                          g_settings_get_double(settings, "even-brightness") > 0 ||
                              g_settings_get_double(settings, "even-pace") > 0);
}

GtkWidget *hp_evening_button_new(HpWorkspace *workspace)
{
  GSettings *settings = hp_workspace_get_settings(workspace);
  GtkLabel *label = NULL;
  GtkWidget *button =
      GTK_WIDGET(hp_menu_button_new(_("Even Out"), &label, create_popover_cb, workspace));

  gtk_label_set_text(label, _("Even Out"));
  hp_connect(settings, "changed", mark_cb, button);
  mark_cb(button, NULL, settings);
  return button;
}
