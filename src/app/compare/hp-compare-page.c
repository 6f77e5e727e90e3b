#include "hp-compare-page.h"

#include "hp-accessible.h"
#include "hp-brightness-panel.h"
#include "hp-edits.h"
#include "hp-evening-popover.h"
#include "hp-figure-menu.h"
#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-light-button.h"
#include "hp-light-dialog.h"
#include "hp-match-button.h"
#include "hp-open.h"
#include "hp-rig.h"
#include "hp-sweep-view.h"
#include "hp-table-dialog.h"
#include "hp-tiles.h"
#include "hp-wheel-card.h"
#include "hp-wheel-editor.h"
#include "hp-wheels-button.h"
#include "hp-widget-util.h"
#include "hp-wrap-row.h"

/* Below this saturation or value, no curve rises by as much as a line's width. */
#define FLAT 0.005

struct _HpComparePage {
  GtkBox parent_instance;

  GtkBox *toolbar;
  GtkBox *tools;
  GtkToggleButton *sweep_button;
  GtkWidget *flat_hint;
  GtkLabel *flat_text;
  GtkBox *views;
  GtkBox *plots;
  GtkBox *tiles;

  HpWorkspace *workspace;
  HpLineup lineup;
  HpDraft *draft;
  char *enlarged; /* a wheel's name, or NULL */
  HpMatchButton *match_button;
  HpBrightnessPanel *brightness;
  /* Made when first shown. */
  HpSweepView *sweep;
  HpWheelEditor *editor;
};

G_DEFINE_FINAL_TYPE(HpComparePage, hp_compare_page, GTK_TYPE_BOX)

static const HpWheel *get_enlarged(HpComparePage *self)
{
  return hp_lineup_find_wheel(&self->lineup, self->enlarged);
}

static void show_plots(HpComparePage *self)
{
  const HpWheel *enlarged = get_enlarged(self);
  gboolean compares = !enlarged && hp_comparison_get_length(&self->lineup.comparison) > 0;
  GtkWidget *card = gtk_widget_get_first_child(GTK_WIDGET(self->tiles));

  for (guint i = 0; i < self->lineup.wheels->len; i++) {
    const HpWheel *wheel = self->lineup.wheels->pdata[i];

    if (!card) {
      card = GTK_WIDGET(hp_wheel_card_new(self->workspace));
      gtk_box_append(self->tiles, card);
    }
    if (!enlarged || wheel == enlarged)
      hp_wheel_card_show(HP_WHEEL_CARD(card), &self->lineup, wheel, wheel == enlarged);
    gtk_widget_set_visible(card, !enlarged || wheel == enlarged);
    card = gtk_widget_get_next_sibling(card);
  }
  while (card) {
    GtkWidget *spare = card;

    card = gtk_widget_get_next_sibling(card);
    gtk_box_remove(self->tiles, spare);
  }
  gtk_widget_set_visible(GTK_WIDGET(self->brightness), compares);
  if (compares)
    hp_brightness_panel_show(self->brightness, &self->lineup.comparison);
}

static void show_flat_hint(HpComparePage *self, gboolean wanted)
{
  HpHsv hsv = self->lineup.comparison.hsv;
  gboolean black = hsv.v < FLAT;
  const char *text = black ? _("Black has no hue, so the curves are flat.")
                           : _("White and grey have no hue, so the curves are flat.");

  gtk_widget_set_visible(self->flat_hint, wanted && (black || hsv.s < FLAT));
  if (!g_str_equal(gtk_label_get_text(self->flat_text), text))
    gtk_label_set_text(self->flat_text, text);
}

static void refresh(HpComparePage *self)
{
  gboolean editing = hp_draft_get_wheel(self->draft) != NULL;
  gboolean sweeping = !editing && gtk_toggle_button_get_active(self->sweep_button);

  if (editing && !self->editor) {
    self->editor = hp_wheel_editor_new(self->workspace, self->draft);
    gtk_box_append(self->views, GTK_WIDGET(self->editor));
  }
  if (sweeping && !self->sweep) {
    self->sweep = g_object_new(HP_TYPE_SWEEP_VIEW, NULL);
    gtk_box_append(self->views, GTK_WIDGET(self->sweep));
  }

  /* Evening the pace of a wheel anew at every frame of a drag would be work that nobody sees. */
  if (!editing)
    hp_lineup_update(&self->lineup, self->workspace);
  if (sweeping)
    hp_sweep_view_show(self->sweep, &self->lineup.comparison);
  else if (!editing)
    show_plots(self);
  hp_match_button_show(self->match_button, hp_rig_get_light(self->workspace));
  show_flat_hint(self, !editing);

  gtk_widget_set_visible(GTK_WIDGET(self->plots), !editing && !sweeping);
  if (self->sweep)
    gtk_widget_set_visible(GTK_WIDGET(self->sweep), sweeping);
  if (self->editor)
    gtk_widget_set_visible(GTK_WIDGET(self->editor), editing);
}

static void close_editor(HpComparePage *self)
{
  hp_edits_commit(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
  hp_draft_open(self->draft, NULL);
}

static void sweep_toggled_cb(HpComparePage *self)
{
  gboolean sweeping = gtk_toggle_button_get_active(self->sweep_button);

  if (sweeping)
    close_editor(self);
  refresh(self);
  if (sweeping)
    hp_sweep_view_play(self->sweep);
}

static void saturate_cb(HpComparePage *self)
{
  HpColorModel *model = hp_workspace_get_model(self->workspace);
  double value = hp_color_model_get(model, HP_COORD_VALUE);

  hp_color_model_set_pair(model, HP_COORD_SATURATION, 1, HP_COORD_VALUE, value < FLAT ? 1 : value);
}

static const HpWheel *find_wheel(HpComparePage *self, GVariant *name)
{
  return hp_shelf_find(hp_workspace_get_shelf(self->workspace), HP_GEAR_WHEEL,
                       g_variant_get_string(name, NULL))
      .wheel;
}

static void enlarge_action(GtkWidget *widget, const char *action, GVariant *name)
{
  HpComparePage *self = HP_COMPARE_PAGE(widget);
  const HpWheel *wheel = find_wheel(self, name);

  g_free(self->enlarged);
  self->enlarged = wheel ? g_strdup(wheel->name) : NULL;
  refresh(self);
}

/* Leaves the editor, the sweep or an enlarged plot. The focus must not stay in what is hidden. */
static void back_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpComparePage *self = HP_COMPARE_PAGE(widget);

  if (gtk_widget_get_visible(GTK_WIDGET(self->plots))) {
    g_clear_pointer(&self->enlarged, g_free);
  } else {
    close_editor(self);
    if (hp_widget_contains_focus(GTK_WIDGET(self->views)))
      gtk_widget_grab_focus(GTK_WIDGET(self->sweep_button));
    gtk_toggle_button_set_active(self->sweep_button, FALSE);
  }
  refresh(self);
}

static void edit_action(GtkWidget *widget, const char *action, GVariant *name)
{
  HpComparePage *self = HP_COMPARE_PAGE(widget);
  HpGear gear = {find_wheel(self, name)};

  if (gear.wheel && g_str_equal(action, "compare.duplicate"))
    gear = hp_rig_duplicate(self->workspace, gear);
  if (!gear.wheel || !gear.wheel->outline)
    return;
  hp_rig_choose(self->workspace, gear);
  g_clear_pointer(&self->enlarged, g_free);
  hp_draft_open(self->draft, gear.wheel->name);
  gtk_toggle_button_set_active(self->sweep_button, FALSE);
  refresh(self);
  hp_wheel_editor_begin(self->editor);
}

static void table_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpComparePage *self = HP_COMPARE_PAGE(widget);
  GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));

  hp_edits_commit(window);

  const HpWheel *edited = hp_draft_get_wheel(self->draft);
  gtk_window_present(
      hp_table_dialog_new(window, self->workspace, edited ? edited : get_enlarged(self)));
}

static void gradient_action(GtkWidget *widget, const char *action, GVariant *name)
{
  HpComparePage *self = HP_COMPARE_PAGE(widget);
  const HpWheel *wheel = find_wheel(self, name);

  hp_lineup_update(&self->lineup, self->workspace);
  if (wheel)
    hp_figure_menu_copy_gradient(widget, &self->lineup, wheel);
}

static void export_action(GtkWidget *widget, const char *action, GVariant *target)
{
  HpComparePage *self = HP_COMPARE_PAGE(widget);
  const HpWheel *edited = hp_draft_get_wheel(self->draft);

  hp_lineup_update(&self->lineup, self->workspace);
  hp_figure_menu_export(widget, self->workspace, &self->lineup,
                        edited ? edited : get_enlarged(self), target);
}

static void import_chosen_cb(gpointer workspace, const char *path)
{
  hp_open_gear(workspace, path);
}

static void import_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  hp_file_dialog_open(widget, _("Import a Wheel or a Light"), HP_FILES_GEAR, import_chosen_cb,
                      HP_COMPARE_PAGE(widget)->workspace);
}

static void light_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpWorkspace *workspace = HP_COMPARE_PAGE(widget)->workspace;

  if (g_str_equal(action, "compare.new-light"))
    hp_rig_add_light(workspace);
  gtk_window_present(hp_light_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), workspace));
}

static void hp_compare_page_finalize(GObject *object)
{
  HpComparePage *self = HP_COMPARE_PAGE(object);

  hp_lineup_clear(&self->lineup);
  g_free(self->enlarged);
  g_object_unref(self->draft);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_compare_page_parent_class)->finalize(object);
}

static void hp_compare_page_class_init(HpComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_compare_page_finalize;
  g_type_ensure(HP_TYPE_TILES);
  g_type_ensure(HP_TYPE_WRAP_ROW);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-compare-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpComparePage, toolbar);
  gtk_widget_class_bind_template_child(widget_class, HpComparePage, tools);
  gtk_widget_class_bind_template_child(widget_class, HpComparePage, sweep_button);
  gtk_widget_class_bind_template_child(widget_class, HpComparePage, flat_hint);
  gtk_widget_class_bind_template_child(widget_class, HpComparePage, flat_text);
  gtk_widget_class_bind_template_child(widget_class, HpComparePage, views);
  gtk_widget_class_bind_template_child(widget_class, HpComparePage, plots);
  gtk_widget_class_bind_template_child(widget_class, HpComparePage, tiles);
  gtk_widget_class_bind_template_callback(widget_class, sweep_toggled_cb);
  gtk_widget_class_bind_template_callback(widget_class, saturate_cb);

  gtk_widget_class_install_action(widget_class, "compare.enlarge", "s", enlarge_action);
  gtk_widget_class_install_action(widget_class, "compare.back", NULL, back_action);
  gtk_widget_class_install_action(widget_class, "compare.edit", "s", edit_action);
  gtk_widget_class_install_action(widget_class, "compare.duplicate", "s", edit_action);
  gtk_widget_class_install_action(widget_class, "compare.table", NULL, table_action);
  gtk_widget_class_install_action(widget_class, "compare.export", "(ss)", export_action);
  gtk_widget_class_install_action(widget_class, "compare.copy-gradient", "s", gradient_action);
  gtk_widget_class_install_action(widget_class, "compare.import", NULL, import_action);
  gtk_widget_class_install_action(widget_class, "compare.edit-light", NULL, light_action);
  gtk_widget_class_install_action(widget_class, "compare.new-light", NULL, light_action);
}

static void hp_compare_page_init(HpComparePage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_tiles_set_columns(HP_TILES(self->tiles), 3, 290);
}

GtkWidget *hp_compare_page_new(HpWorkspace *workspace)
{
  HpComparePage *self = g_object_new(HP_TYPE_COMPARE_PAGE, NULL);
  HpShelf *shelf = hp_workspace_get_shelf(workspace);

  self->workspace = g_object_ref(workspace);
  self->draft = hp_draft_new(shelf);
  self->match_button = hp_match_button_new(workspace);
  self->brightness = hp_brightness_panel_new(workspace);
  gtk_box_prepend(self->toolbar, hp_evening_button_new(workspace));
  gtk_box_prepend(self->toolbar, hp_light_button_new(workspace));
  gtk_box_prepend(self->toolbar, hp_wheels_button_new(workspace));
  gtk_box_append(self->tools, hp_figure_menu_new(workspace));
  gtk_box_append(self->toolbar, GTK_WIDGET(self->match_button));
  gtk_box_append(self->plots, GTK_WIDGET(self->brightness));
  hp_widget_name_controls(GTK_WIDGET(self->toolbar));

  hp_shelf_load(shelf);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)refresh);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(shelf), (HpRefreshFunc)refresh);
  refresh(self);
  return GTK_WIDGET(self);
}
