#include "hp-swatch-actions.h"

#include "hp-clipboard.h"
#include "hp-edits.h"
#include "hp-i18n.h"
#include "hp-palette-names.h"
#include "hp-signal.h"
#include "hp-swatch-edits.h"
#include "hp-toast.h"

typedef struct {
  GtkWidget *widget;
  HpSwatchView *view;
  HpSwatchList *list;
  HpWorkspace *workspace;
} Actions;

static const HpSwatch *get_first(const Actions *self)
{
  return hp_swatch_list_get_swatch(self->list, hp_swatch_list_get_first_selected(self->list));
}

/* Takes what is being typed, which may change the list. Returns whether any is still selected. */
static gboolean settle(const Actions *self)
{
  hp_edits_commit(GTK_WINDOW(gtk_widget_get_root(self->widget)));
  return get_first(self) != NULL;
}

static void copy_list(const Actions *self, const HpPalette *colors)
{
  g_autoptr(GString) text = g_string_new(NULL);
  guint count = hp_palette_get_length(colors);
  g_autofree char *what = g_strdup_printf(hp_ngettext("%u colour", "%u colours", count), count);
  HpLoss loss = HP_LOSS_NONE;

  for (guint i = 0; i < count; i++) {
    HpValue color = hp_swatch_get_color(hp_palette_get_swatch(colors, i));

    loss |= hp_workspace_append(self->workspace, color, NULL, text);
    g_string_append_c(text, '\n');
  }
  hp_clipboard_copy_with_loss(self->widget, text->str, what, loss);
}

static void copy_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  const Actions *self = data;

  if (!settle(self))
    return;

  g_autoptr(HpPalette) colors = hp_swatch_edits_copy(self->list);
  if (hp_palette_get_length(colors) > 1)
    copy_list(self, colors);
  else
    hp_clipboard_copy_color(self->widget, self->workspace, hp_swatch_get_color(get_first(self)),
                            NULL);
}

static void copy_css_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  const Actions *self = data;

  if (!settle(self))
    return;

  g_autoptr(HpPalette) colors = hp_swatch_edits_copy(self->list);
  g_autoptr(GString) text = g_string_new(NULL);
  guint count = hp_palette_get_length(colors);
  g_autofree char *what =
      g_strdup_printf(hp_ngettext("%u CSS variable", "%u CSS variables", count), count);

  hp_palette_append_css(colors, text);
  hp_clipboard_copy_text(self->widget, text->str, what);
}

static void replace_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  const Actions *self = data;

  if (settle(self))
    hp_swatch_edits_replace(
        self->list,
        hp_swatch_list_get_index(self->list, hp_swatch_list_get_first_selected(self->list)),
        hp_workspace_get_color(self->workspace));
}

static void rename_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  hp_swatch_view_rename(((const Actions *)data)->view);
}

static void step_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  const Actions *self = data;
  gboolean forward = g_str_equal(g_action_get_name(G_ACTION(action)), "move-down");
  g_autoptr(GError) error = NULL;

  if (!settle(self))
    return;
  if (hp_swatch_edits_step(self->list, forward, &error))
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
  else
    hp_widget_toast(self->widget, "%s", error->message);
}

static void send_action(GSimpleAction *action, GVariant *palette_index, gpointer data)
{
  const Actions *self = data;

  if (settle(self))
    hp_swatch_edits_send(self->list, g_variant_get_uint32(palette_index));
}

static void delete_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  const Actions *self = data;

  if (settle(self))
    hp_swatch_edits_delete(self->list);
}

static void select_all_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  gtk_selection_model_select_all(GTK_SELECTION_MODEL(((const Actions *)data)->list));
}

static void keep_order_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  const Actions *self = data;

  hp_swatch_edits_keep_order(self->list);
  g_settings_reset(hp_workspace_get_settings(self->workspace), "palette-order");
}

static void enable(GActionMap *map, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

static const Actions *get_actions(GActionMap *map)
{
  return g_object_get_data(G_OBJECT(map), "hp-actions");
}

/* Its button lights up, which shows that the selected colour has been altered but not saved. */
static void refresh_replace(GActionMap *map)
{
  const Actions *self = get_actions(map);
  const HpSwatch *swatch = hp_swatch_list_count_selected(self->list) == 1 ? get_first(self) : NULL;
  HpValue current = hp_workspace_get_color(self->workspace);
  HpValue saved = swatch ? hp_swatch_get_color(swatch) : current;

  enable(map, "replace", swatch && !hp_value_equal(&saved, &current));
}

static void refresh(GActionMap *map)
{
  HpSwatchList *list = get_actions(map)->list;
  guint count = hp_swatch_list_count_selected(list);
  guint first = hp_swatch_list_get_first_selected(list);
  guint length = hp_swatch_list_get_length(list);
  g_autoptr(GtkBitset) selected = gtk_selection_model_get_selection(GTK_SELECTION_MODEL(list));

  enable(map, "copy", count > 0);
  enable(map, "copy-css", count > 0);
  enable(map, "send", count > 0);
  enable(map, "delete", count > 0);
  refresh_replace(map);
  enable(map, "rename", count == 1);
  enable(map, "move-up", count > 0 && gtk_bitset_get_maximum(selected) >= count);
  enable(map, "move-down", count > 0 && first + count < length);
  enable(map, "select-all", count < length);
  enable(map, "keep-order", length > 0 && hp_swatch_list_get_listing(list)->order != HP_ORDER_OWN);
}

void hp_swatch_actions_add(GtkWidget *widget, HpSwatchView *view, HpSwatchList *list,
                           HpWorkspace *workspace)
{
  static const GActionEntry entries[] = {
      {"copy", copy_action},
      {"copy-css", copy_css_action},
      {"replace", replace_action},
      {"rename", rename_action},
      {"move-up", step_action},
      {"move-down", step_action},
      {"send", send_action, "u"},
      {"delete", delete_action},
      {"select-all", select_all_action},
      {"keep-order", keep_order_action},
  };
  g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
  GActionMap *map = G_ACTION_MAP(group);
  Actions *self = g_new(Actions, 1);
  GSettings *settings = hp_workspace_get_settings(workspace);
  g_autoptr(GAction) order = g_settings_create_action(settings, "palette-order");
  g_autoptr(GAction) layout = g_settings_create_action(settings, "palette-view");

  *self = (Actions){widget, view, list, workspace};
  g_object_set_data_full(G_OBJECT(group), "hp-actions", self, g_free);
  g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
  g_action_map_add_action(map, order);
  g_action_map_add_action(map, layout);
  gtk_widget_insert_action_group(widget, "swatch", G_ACTION_GROUP(group));
  hp_connect(list, "changed", refresh, group);
  hp_connect(list, "selection-changed", refresh, group);
  hp_connect(hp_workspace_get_model(workspace), "changed", refresh_replace, group);
  refresh(map);
}
