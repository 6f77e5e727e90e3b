#include "hp-picker-panel.h"

#include "hp-accessible.h"
#include "hp-choices.h"
#include "hp-color-entry.h"
#include "hp-gamut-mark.h"
#include "hp-i18n.h"
#include "hp-open.h"
#include "hp-patch-row.h"
#include "hp-patch.h"
#include "hp-picker-layout.h"
#include "hp-plane-view.h"
#include "hp-play-button.h"
#include "hp-sight.h"
#include "hp-signal.h"
#include "hp-sliders.h"
#include "hp-string.h"
#include "hp-widget-util.h"

#include <math.h>

/* From black to white and back. */
#define SWEEP_SECONDS 8.0

struct _HpPickerPanel {
  GtkBox parent_instance;

  GtkOverlay *swatch_overlay;
  HpPatch *swatch;
  HpPlaneView *plane;
  GtkToggleButton *play_button;
  HpColorEntry *entry;
  GtkWidget *copy_buttons;
  GtkWidget *copy_button;
  GtkMenuButton *copy_menu_button;
  HpSliders *sliders;
  GtkBox *recent_box;
  HpPatchRow *recent;

  HpWorkspace *workspace;
  guint n_sweeps;
  double sweep_phase; /* in turns; lightness rises in the first half */
  gboolean sweeping;  /* the change under way is the sweep's own */
};

G_DEFINE_FINAL_TYPE(HpPickerPanel, hp_picker_panel, GTK_TYPE_BOX)

static HpColorModel *get_model(HpPickerPanel *self)
{
  return hp_workspace_get_model(self->workspace);
}

static void refresh(HpPickerPanel *self)
{
  HpValue color = hp_workspace_get_color(self->workspace);
  g_autoptr(GString) text = g_string_new(NULL);

  /* The entry shows only what reads back, as a template or a near name does not. */
  if (!hp_notation_find(hp_workspace_get_default_notation(self->workspace), NULL) ||
      hp_workspace_append(self->workspace, color, NULL, text) & ~HP_LOSS_GAMUT)
    hp_workspace_append(self->workspace, color, "hex", g_string_truncate(text, 0));

  hp_patch_set_color(self->swatch, color);
  hp_color_entry_set_text(self->entry, text->str);
}

/* Longer notations need the room of the word. It goes by the preference and not by the text, so
 * that nothing moves in a drag. */
static void notation_changed_cb(HpPickerPanel *self)
{
  g_autofree char *name =
      g_settings_get_string(hp_workspace_get_settings(self->workspace), "default-notation");

  if (g_str_equal(name, "hex"))
    gtk_button_set_label(GTK_BUTTON(self->copy_button), _("Copy"));
  else
    gtk_button_set_icon_name(GTK_BUTTON(self->copy_button), "edit-copy-symbolic");
  hp_widget_set_name(self->copy_button, _("Copy Colour"));
}

static void refresh_recent(HpPickerPanel *self)
{
  int n_colors = 0;
  const HpValue *colors =
      hp_history_get_colors(hp_workspace_get_history(self->workspace), &n_colors);

  hp_patch_row_set_colors(self->recent, colors, n_colors, HP_HISTORY_LENGTH);
}

static void entered_cb(HpPickerPanel *self, const HpValue *parsed)
{
  hp_color_model_set_color(get_model(self), *parsed);
}

static void paste_refused_cb(HpPickerPanel *self, const char *text)
{
  g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

  hp_open_text(self->workspace, bytes, NULL);
}

static void stop_sweep(HpPickerPanel *self)
{
  gtk_toggle_button_set_active(self->play_button, FALSE);
}

static void plane_changed_cb(HpPickerPanel *self)
{
  g_autofree char *name =
      g_settings_get_string(hp_workspace_get_settings(self->workspace), "plane");
  HpPlaneMode mode = g_str_equal(name, "hs")   ? HP_PLANE_HS
                     : g_str_equal(name, "lc") ? HP_PLANE_LC
                                               : HP_PLANE_SV;

  hp_plane_view_set_mode(self->plane, mode);
  hp_sliders_show_oklch(self->sliders, mode == HP_PLANE_LC);
  if (mode != HP_PLANE_HS)
    stop_sweep(self);
}

static void play_toggled_cb(HpPickerPanel *self)
{
  if (!gtk_toggle_button_get_active(self->play_button))
    return;
  gtk_widget_grab_focus(GTK_WIDGET(self->play_button));
  g_settings_set_string(hp_workspace_get_settings(self->workspace), "plane", "hs");
  self->sweep_phase =
      acos(1 - 2 * hp_color_model_get(get_model(self), HP_COORD_LIGHTNESS)) / (2 * G_PI);
  self->n_sweeps++;
}

/* A cosine turns round gently at black and white, where a saw would flash. */
static void advance_cb(HpPickerPanel *self, double seconds)
{
  /* It would overwrite what is being typed. */
  if (GTK_IS_TEXT(gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self))))) {
    stop_sweep(self);
    return;
  }
  self->sweep_phase += seconds / SWEEP_SECONDS;
  self->sweeping = TRUE;
  hp_color_model_animate(get_model(self), HP_COORD_LIGHTNESS,
                         (1 - cos(2 * G_PI * self->sweep_phase)) / 2, self->n_sweeps);
  self->sweeping = FALSE;
}

static void color_changed_cb(HpPickerPanel *self)
{
  if (!self->sweeping)
    stop_sweep(self);
}

/* `listed` holds the texts so far, as the colour's own notation would repeat one of them. */
static void append_copy_item(HpPickerPanel *self, GMenu *menu, GHashTable *listed,
                             const char *notation)
{
  char *text =
      hp_workspace_format(self->workspace, hp_workspace_get_color(self->workspace), notation);
  g_autofree char *shown = hp_one_line(text, -1, 48);

  if (g_hash_table_add(listed, text))
    hp_menu_append(menu, shown, "win.copy-as", g_variant_new_string(notation));
}

static void create_copy_menu_cb(GtkMenuButton *button, gpointer data)
{
  HpPickerPanel *self = data;
  GSettings *settings = hp_workspace_get_settings(self->workspace);
  g_auto(GStrv) hidden = g_settings_get_strv(settings, "hidden-notations");
  g_auto(GStrv) templates = g_settings_get_strv(settings, "templates");
  GMenu *menu = hp_menu_button_clear(button);
  g_autoptr(GHashTable) listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

  for (int i = 0; i < HP_N_NOTATIONS; i++)
    if (i == 0 || !g_strv_contains((const char **)hidden, hp_notations[i].name))
      append_copy_item(self, menu, listed, hp_notations[i].name);
  for (char **template = templates; *template; template ++)
    append_copy_item(self, menu, listed, *template);
}

static gboolean hp_picker_panel_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(HP_PICKER_PANEL(widget)->copy_button);
}

static void hp_picker_panel_finalize(GObject *object)
{
  g_object_unref(HP_PICKER_PANEL(object)->workspace);
  G_OBJECT_CLASS(hp_picker_panel_parent_class)->finalize(object);
}

static void hp_picker_panel_class_init(HpPickerPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_picker_panel_finalize;
  widget_class->grab_focus = hp_picker_panel_grab_focus;

  g_type_ensure(HP_TYPE_COLOR_ENTRY);
  g_type_ensure(HP_TYPE_PATCH);
  g_type_ensure(HP_TYPE_PATCH_ROW);
  g_type_ensure(HP_TYPE_PLANE_VIEW);
  g_type_ensure(HP_TYPE_PLAY_BUTTON);
  g_type_ensure(HP_TYPE_SLIDERS);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("picker/hp-picker-panel.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, swatch_overlay);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, swatch);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, plane);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, play_button);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, entry);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, copy_buttons);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, copy_button);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, copy_menu_button);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, sliders);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, recent_box);
  gtk_widget_class_bind_template_child(widget_class, HpPickerPanel, recent);
  gtk_widget_class_bind_template_callback(widget_class, entered_cb);
  gtk_widget_class_bind_template_callback(widget_class, play_toggled_cb);
  gtk_widget_class_bind_template_callback(widget_class, advance_cb);
  gtk_widget_class_bind_template_callback(widget_class, stop_sweep);
}

static void hp_picker_panel_init(HpPickerPanel *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_widget_set_layout_manager(GTK_WIDGET(self), hp_picker_layout_new());
  hp_color_entry_add_suffix(self->entry, self->copy_buttons);
  gtk_menu_button_set_create_popup_func(self->copy_menu_button, create_copy_menu_cb, self, NULL);
  gtk_box_append(self->recent_box,
                 hp_patch_row_create_add_button(self->recent, _("Recent Colours")));
}

HpPickerPanel *hp_picker_panel_new(HpWorkspace *workspace)
{
  HpPickerPanel *self = g_object_new(HP_TYPE_PICKER_PANEL, NULL);
  HpColorModel *model = hp_workspace_get_model(workspace);
  GSettings *settings = hp_workspace_get_settings(workspace);
  g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
  g_autoptr(GAction) plane_action = g_settings_create_action(settings, "plane");

  self->workspace = g_object_ref(workspace);
  hp_plane_view_set_model(self->plane, model);
  hp_sliders_set_workspace(self->sliders, workspace);
  gtk_overlay_add_overlay(self->swatch_overlay, hp_gamut_mark_new(workspace));
  hp_color_entry_set_up(self->entry, workspace, _("Colour"));
  hp_widget_shows_parts(GTK_WIDGET(self->swatch), hp_workspace_get_undo(workspace), HP_PART_COLOR);
  g_action_map_add_action(G_ACTION_MAP(actions), plane_action);
  gtk_widget_insert_action_group(GTK_WIDGET(self), "picker", G_ACTION_GROUP(actions));

  hp_connect(workspace, "changed", refresh, self);
  hp_connect(self->entry, "paste-refused", paste_refused_cb, self);
  hp_connect(model, "changed", color_changed_cb, self);
  hp_connect(settings, "changed::plane", plane_changed_cb, self);
  hp_connect(settings, "changed::default-notation", notation_changed_cb, self);
  hp_connect(hp_workspace_get_history(workspace), "changed", refresh_recent, self);
  refresh(self);
  refresh_recent(self);
  plane_changed_cb(self);
  notation_changed_cb(self);
  return self;
}
