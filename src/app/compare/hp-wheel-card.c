#include "hp-wheel-card.h"

#include "hp-accessible.h"
#include "hp-chart-view.h"
#include "hp-clipboard.h"
#include "hp-i18n.h"
#include "hp-if-room.h"
#include "hp-levels-text.h"
#include "hp-patch.h"
#include "hp-widget-util.h"

struct _HpWheelCard {
  GtkBox parent_instance;

  GtkLabel *title;
  HpIfRoom *summary_room;
  GtkLabel *summary;
  GtkWidget *edit_row;
  GtkWidget *edit_button;
  GtkWidget *duplicate_button;
  GtkLabel *refusal;
  GtkButton *enlarge_button;
  GtkWidget *levels_button;
  HpWrapText *levels_text;
  GtkWidget *preview_button;
  HpPatch *preview;
  GtkInscription *hex_text;
  GtkWidget *approximate_label;
  HpChartView *chart;

  HpWorkspace *workspace;
  const HpWheel *wheel;
  const HpLight *light;
  char ids[HP_IDS_SIZE];
  HpLevels levels;
  gboolean enlarged;
};

G_DEFINE_FINAL_TYPE(HpWheelCard, hp_wheel_card, GTK_TYPE_BOX)

static void copy_levels_cb(HpWheelCard *self)
{
  hp_clipboard_copy_levels(GTK_WIDGET(self), self->levels, self->ids, NULL);
}

static void copy_preview_cb(HpWheelCard *self)
{
  hp_clipboard_copy_color(GTK_WIDGET(self), self->workspace, hp_patch_get_color(self->preview),
                          "hex");
}

static void toggle_enlarged_cb(HpWheelCard *self)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "compare.enlarge", "s",
                             self->enlarged ? "" : self->wheel->name);
}

/* Several cards show at once, so a screen reader needs the wheel's name with each control. */
static void name_control(HpWheelCard *self, GtkWidget *control, const char *what)
{
  g_autofree char *name = g_strdup_printf("%s: %s", hp_wheel_get_label(self->wheel), what);

  hp_widget_set_name(control, name);
}

static void set_enlarged(HpWheelCard *self, gboolean enlarged)
{
  const char *action = enlarged ? _("Show All Plots") : _("Enlarge");

  self->enlarged = enlarged;
  hp_if_room_set_needed(self->summary_room, enlarged);
  gtk_widget_set_visible(self->edit_row, enlarged);
  gtk_button_set_icon_name(self->enlarge_button,
                           enlarged ? "view-restore-symbolic" : "view-fullscreen-symbolic");
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->enlarge_button), action);
  name_control(self, GTK_WIDGET(self->enlarge_button), action);
  hp_chart_view_set_click_sets_hue(self->chart, enlarged);
}

static void set_wheel(HpWheelCard *self, const HpWheel *wheel)
{
  g_clear_pointer(&self->wheel, hp_wheel_unref);
  self->wheel = hp_wheel_ref(wheel);
  gtk_label_set_text(self->title, hp_wheel_get_label(wheel));
  gtk_label_set_text(self->summary, hp_wheel_get_summary(wheel));
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->title), hp_wheel_get_summary(wheel));
  gtk_widget_set_visible(self->edit_button, wheel->outline != NULL);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(self->edit_button), "s", wheel->name);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(self->duplicate_button), "s", wheel->name);
  name_control(self, GTK_WIDGET(self->chart), _("Levels by Hue"));
  name_control(self, self->levels_button, _("Copy Drive Levels"));
  name_control(self, self->preview_button, _("Copy Hex"));
}

/* `sweep` is NULL where the wheel does not fit the light. */
static void set_light(HpWheelCard *self, const HpLineup *lineup, const HpSweep *sweep)
{
  g_clear_pointer(&self->light, hp_light_unref);
  self->light = hp_light_ref(lineup->light);
  gtk_widget_set_visible(GTK_WIDGET(self->refusal), !sweep);
  gtk_widget_set_visible(GTK_WIDGET(self->chart), sweep != NULL);
  gtk_widget_set_visible(self->levels_button, sweep != NULL);
  gtk_widget_set_visible(self->preview_button, sweep != NULL);
  gtk_widget_set_visible(self->approximate_label,
                         sweep && (!self->light->is_screen || hp_ids_find(sweep->ids, 'y') >= 0));
  if (sweep) {
    g_strlcpy(self->ids, sweep->ids, sizeof self->ids);
    hp_levels_text_fit(self->levels_text, self->ids);
  } else {
    char missing = self->wheel->ids[strspn(self->wheel->ids, self->light->ids)];
    g_autofree char *text = g_strdup_printf(_("Not for this light, which has no %s emitter."),
                                            hp_id_get_label(missing));

    gtk_label_set_text(self->refusal, text);
  }
}

static void show_sweep(HpWheelCard *self, const HpComparison *comparison, const HpSweep *sweep)
{
  g_auto(HpComparison) own = hp_comparison_copy_for(comparison, sweep);
  HpRing ring = hp_comparison_get_ring(&own, 0);

  self->levels = hp_ring_get_levels(&ring, comparison->hsv.h);
  HpValue preview = hp_value_opaque(hp_light_get_preview(sweep->light, self->levels));
  g_autofree char *hex = hp_workspace_format(self->workspace, preview, "hex");

  hp_levels_text_set(self->levels_text, self->levels_button, self->levels, self->ids);
  hp_readout_set(self->preview_button, self->hex_text, hex);
  hp_patch_set_color(self->preview, preview);
  hp_chart_view_show(self->chart, &own, self->enlarged);
}

static void hp_wheel_card_finalize(GObject *object)
{
  HpWheelCard *self = HP_WHEEL_CARD(object);

  g_clear_pointer(&self->wheel, hp_wheel_unref);
  g_clear_pointer(&self->light, hp_light_unref);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_wheel_card_parent_class)->finalize(object);
}

static void hp_wheel_card_class_init(HpWheelCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_wheel_card_finalize;
  g_type_ensure(HP_TYPE_CHART_VIEW);
  g_type_ensure(HP_TYPE_IF_ROOM);
  g_type_ensure(HP_TYPE_PATCH);
  g_type_ensure(HP_TYPE_WRAP_TEXT);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-wheel-card.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, title);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, summary_room);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, summary);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, edit_row);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, edit_button);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, duplicate_button);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, refusal);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, enlarge_button);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, levels_button);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, levels_text);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, preview_button);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, preview);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, hex_text);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, approximate_label);
  gtk_widget_class_bind_template_child(widget_class, HpWheelCard, chart);
  gtk_widget_class_bind_template_callback(widget_class, copy_levels_cb);
  gtk_widget_class_bind_template_callback(widget_class, copy_preview_cb);
  gtk_widget_class_bind_template_callback(widget_class, toggle_enlarged_cb);
}

static void hp_wheel_card_init(HpWheelCard *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

HpWheelCard *hp_wheel_card_new(HpWorkspace *workspace)
{
  HpWheelCard *self = g_object_new(HP_TYPE_WHEEL_CARD, NULL);

  self->workspace = g_object_ref(workspace);
  hp_chart_view_set_up(self->chart, &hp_curves_chart, hp_workspace_get_model(workspace));
  return self;
}

void hp_wheel_card_show(HpWheelCard *self, const HpLineup *lineup, const HpWheel *wheel,
                        gboolean enlarged)
{
  const HpSweep *sweep = hp_comparison_find(&lineup->comparison, wheel);
  gboolean is_new = wheel != self->wheel;

  if (is_new)
    set_wheel(self, wheel);
  if (is_new || lineup->light != self->light)
    set_light(self, lineup, sweep);
  if (is_new || enlarged != self->enlarged)
    set_enlarged(self, enlarged);
  if (sweep)
    show_sweep(self, &lineup->comparison, sweep);
}
