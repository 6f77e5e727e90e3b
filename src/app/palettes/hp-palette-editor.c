#include "hp-palette-editor.h"

#include "hp-choices.h"
#include "hp-edits.h"
#include "hp-i18n.h"
#include "hp-patch.h"
#include "hp-signal.h"
#include "hp-swatch-actions.h"
#include "hp-swatch-drag.h"
#include "hp-widget-util.h"

struct _HpPaletteEditor {
  GtkBox parent_instance;

  GtkEditable *search;
  GtkWidget *sort_button;
  GtkStack *stack;
  HpSwatchView *view;
  GtkLabel *count_label;
  HpPatch *reference_patch;
  HpPatch *current_patch;
  GMenuModel *color_menu;
  GMenu *order_menu;
  GMenu *send_menu;

  HpWorkspace *workspace;
  HpSwatchList *list;
  GStrv send_names; /* from which send_menu was filled, with "" for the open palette */
  gboolean choosing;
  guint order_source;
};

G_DEFINE_FINAL_TYPE(HpPaletteEditor, hp_palette_editor, GTK_TYPE_BOX)

static char *describe_count(HpPaletteEditor *self)
{
  const HpListing *listing = hp_swatch_list_get_listing(self->list);
  guint listed = hp_swatch_list_get_length(self->list);
  guint selected = hp_swatch_list_count_selected(self->list);
  g_autofree char *reference = hp_value_to_text(&listing->reference);

  if (selected > 1)
    return g_strdup_printf(hp_ngettext("%u of %u selected", "%u of %u selected", selected),
                           selected, listed);
  if (listing->order == HP_ORDER_NEARNESS)
    return g_strdup_printf(_("Nearest to %s first"), reference);
  return g_strdup_printf(hp_ngettext("%u colour", "%u colours", listed), listed);
}

static const char *choose_state(HpPaletteEditor *self)
{
  const HpPalette *open = hp_library_get_open(hp_swatch_list_get_library(self->list));

  if (hp_swatch_list_is_busy(self->list))
    return "busy";
  if (hp_swatch_list_get_length(self->list) > 0)
    return "list";
  return open && hp_palette_get_length(open) > 0 ? "no-match" : "empty";
}

static void refresh(HpPaletteEditor *self)
{
  const HpListing *listing = hp_swatch_list_get_listing(self->list);
  g_autofree char *count = describe_count(self);

  gtk_label_set_text(self->count_label, count);
  gtk_widget_set_visible(GTK_WIDGET(self->reference_patch), listing->order == HP_ORDER_NEARNESS);
  hp_patch_set_color(self->reference_patch, listing->reference);
  hp_widget_set_css_class(self->sort_button, "in-force", listing->order != HP_ORDER_OWN);
  gtk_stack_set_visible_child_name(self->stack, choose_state(self));
}

static void restarted_cb(HpPaletteEditor *self)
{
  const char *search = hp_swatch_list_get_listing(self->list)->search;

  if (!g_str_equal(search, gtk_editable_get_text(self->search)))
    hp_edits_set_text(self->search, search);
}

static void refresh_send_menu(HpPaletteEditor *self, HpLibrary *library)
{
  g_auto(GStrv) names = hp_library_list_names(library);
  guint length = g_strv_length(names);

  if (length > 0)
    names[hp_library_get_open_index(library)][0] = '\0';
  if (self->send_names &&
      g_strv_equal((const char *const *)names, (const char *const *)self->send_names))
    return;

  g_menu_remove_all(self->send_menu);
  for (guint i = 0; i <= length; i++)
    if (i == length || *names[i])
      hp_menu_append(self->send_menu, i < length ? names[i] : _("New Palette"), "swatch.send",
                     g_variant_new_uint32(i));
  g_strfreev(self->send_names);
  self->send_names = g_steal_pointer(&names);
}

static void apply_order(HpPaletteEditor *self)
{
  g_autofree char *name =
      g_settings_get_string(hp_workspace_get_settings(self->workspace), "palette-order");

  g_clear_handle_id(&self->order_source, g_source_remove);
  hp_swatch_list_set_order(self->list, hp_order_find(name),
                           hp_workspace_get_color(self->workspace));
}

/* A colour that is chosen here does not sort the list anew, or it would leave the pointer. Sorting
 * gives way to the frames of a drag. */
static void color_changed_cb(HpPaletteEditor *self)
{
  hp_patch_set_color(self->current_patch, hp_workspace_get_color(self->workspace));
  if (hp_swatch_list_get_listing(self->list)->order == HP_ORDER_NEARNESS && !self->choosing &&
      !self->order_source)
    self->order_source = g_idle_add_once((GSourceOnceFunc)apply_order, self);
}

static void apply_view(HpPaletteEditor *self)
{
  g_autofree char *name =
      g_settings_get_string(hp_workspace_get_settings(self->workspace), "palette-view");

  hp_swatch_view_set_as_rows(self->view, g_ascii_strcasecmp(name, "list") == 0);
}

static void chosen_cb(HpPaletteEditor *self, guint position)
{
  const HpSwatch *swatch = hp_swatch_list_get_swatch(self->list, position);

  if (!swatch)
    return;
  self->choosing = TRUE;
  hp_color_model_select(hp_workspace_get_model(self->workspace), hp_swatch_get_color(swatch));
  self->choosing = FALSE;
}

static void search_changed_cb(HpPaletteEditor *self)
{
  hp_swatch_list_set_search(self->list, gtk_editable_get_text(self->search));
}

static void stop_search_cb(HpPaletteEditor *self)
{
  hp_edits_set_text(self->search, "");
}

static void keep_search(HpPaletteEditor *self)
{
  hp_edits_set_text(self->search, gtk_editable_get_text(self->search));
}

static void search_entered_cb(HpPaletteEditor *self)
{
  search_changed_cb(self);
  hp_swatch_list_go_to(self->list, 0);
  chosen_cb(self, 0);
  gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void search_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  gtk_widget_grab_focus(GTK_WIDGET(HP_PALETTE_EDITOR(widget)->search));
}

static void copy_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  gboolean any = hp_swatch_list_count_selected(HP_PALETTE_EDITOR(widget)->list) > 0;

  gtk_widget_activate_action(widget, any ? "swatch.copy" : "win.copy", NULL);
}

static void hp_palette_editor_dispose(GObject *object)
{
  g_clear_handle_id(&HP_PALETTE_EDITOR(object)->order_source, g_source_remove);
  G_OBJECT_CLASS(hp_palette_editor_parent_class)->dispose(object);
}

static void hp_palette_editor_finalize(GObject *object)
{
  HpPaletteEditor *self = HP_PALETTE_EDITOR(object);

  g_strfreev(self->send_names);
  g_object_unref(self->list);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_palette_editor_parent_class)->finalize(object);
}

static void hp_palette_editor_class_init(HpPaletteEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = hp_palette_editor_dispose;
  G_OBJECT_CLASS(klass)->finalize = hp_palette_editor_finalize;
  g_type_ensure(HP_TYPE_PATCH);
  g_type_ensure(HP_TYPE_SWATCH_VIEW);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("palettes/hp-palette-editor.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, search);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, sort_button);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, stack);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, view);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, count_label);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, reference_patch);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, current_patch);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, color_menu);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, order_menu);
  gtk_widget_class_bind_template_child(widget_class, HpPaletteEditor, send_menu);
  gtk_widget_class_bind_template_callback(widget_class, search_changed_cb);
  gtk_widget_class_bind_template_callback(widget_class, stop_search_cb);
  gtk_widget_class_bind_template_callback(widget_class, search_entered_cb);
  gtk_widget_class_bind_template_callback(widget_class, chosen_cb);

  gtk_widget_class_install_action(widget_class, "swatches.search", NULL, search_action);
  gtk_widget_class_install_action(widget_class, "selection.copy", NULL, copy_action);
}

static void hp_palette_editor_init(HpPaletteEditor *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_edits_watch(self->search, GTK_WIDGET(self), (HpEditFunc)keep_search,
                 (HpEditFunc)stop_search_cb);
  for (HpOrder order = 0; order < HP_N_ORDERS; order++)
    hp_menu_append(self->order_menu, _(hp_orders[order].label), "swatch.palette-order",
                   g_variant_new_string(hp_orders[order].name));
}

HpPaletteEditor *hp_palette_editor_new(HpWorkspace *workspace)
{
  HpPaletteEditor *self = g_object_new(HP_TYPE_PALETTE_EDITOR, NULL);
  HpLibrary *library = hp_workspace_get_library(workspace);
  GSettings *settings = hp_workspace_get_settings(workspace);

  self->workspace = g_object_ref(workspace);
  self->list = hp_swatch_list_new(library);
  apply_order(self);
  hp_swatch_view_set_up(self->view, self->list, self->color_menu);
  hp_swatch_actions_add(GTK_WIDGET(self), self->view, self->list, workspace);
  hp_swatch_drag_add(GTK_WIDGET(self->stack), self->view, self->list, workspace);
  apply_view(self);

  hp_connect(self->list, "changed", refresh, self);
  hp_connect(self->list, "selection-changed", refresh, self);
  hp_connect(self->list, "restarted", restarted_cb, self);
  hp_connect(library, "changed", refresh_send_menu, self);
  hp_connect(settings, "changed::palette-order", apply_order, self);
  hp_connect(settings, "changed::palette-view", apply_view, self);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(hp_workspace_get_model(workspace)),
                   (HpRefreshFunc)color_changed_cb);
  refresh_send_menu(self, library);
  refresh(self);
  return self;
}
