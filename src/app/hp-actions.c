#include "hp-actions.h"

#include "hp-clipboard.h"
#include "hp-display.h"
#include "hp-edits.h"
#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-incoming.h"
#include "hp-open.h"
#include "hp-signal.h"

typedef struct {
  GtkWindow *window;
  HpWorkspace *workspace;
  gboolean copy_when_active;
} Actions;

/* Scripts rely on "undo" and "redo" leaving the palettes alone. */
static const struct {
  const char *name;
  HpDirection direction;
  HpParts parts;
} travels[] = {
    {"undo-last", HP_BACK, HP_PART_ANY},
    {"redo-last", HP_FORWARD, HP_PART_ANY},
    {"undo", HP_BACK, HP_PART_COLOR},
    {"redo", HP_FORWARD, HP_PART_COLOR},
    {"undo-palettes", HP_BACK, HP_PART_PALETTES},
    {"redo-palettes", HP_FORWARD, HP_PART_PALETTES},
};

static void copy(Actions *self, const char *notation)
{
  hp_edits_commit(self->window);
  hp_clipboard_copy_color(GTK_WIDGET(self->window), self->workspace,
                          hp_workspace_get_color(self->workspace), notation);
}

static void copy_action(GSimpleAction *action, GVariant *notation, gpointer self)
{
  copy(self, notation ? g_variant_get_string(notation, NULL) : NULL);
}

static void paste_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  Actions *self = data;

  hp_incoming_paste(GTK_WIDGET(self->window), self->workspace);
}

static void travel_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  Actions *self = data;

  for (gsize i = 0; i < G_N_ELEMENTS(travels); i++)
    if (g_str_equal(travels[i].name, g_action_get_name(G_ACTION(action))))
      hp_undo_travel(hp_workspace_get_undo(self->workspace), travels[i].direction,
                     travels[i].parts);
}

static void undo_changed_cb(GActionMap *window, HpUndo *undo)
{
  for (gsize i = 0; i < G_N_ELEMENTS(travels); i++)
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(window, travels[i].name)),
        hp_undo_can_travel(undo, travels[i].direction, travels[i].parts));
}

static void select_color_action(GSimpleAction *action, GVariant *packed, gpointer data)
{
  Actions *self = data;

  hp_color_model_select(hp_workspace_get_model(self->workspace),
                        hp_color_unpack(g_variant_get_uint32(packed)));
}

/* For a colour picked from the screen or a picture. */
static void take_color_action(GSimpleAction *action, GVariant *packed, gpointer data)
{
  Actions *self = data;
  HpColor color = hp_color_unpack(g_variant_get_uint32(packed));

  hp_color_model_set_color(hp_workspace_get_model(self->workspace), color);
  hp_history_add(hp_workspace_get_history(self->workspace), color);
  if (!g_settings_get_boolean(hp_workspace_get_settings(self->workspace), "copy-on-pick"))
    return;

  /* Wayland lets only the focused window set the clipboard. */
  self->copy_when_active = !hp_display_is_x11() && !gtk_window_is_active(self->window);
  if (!self->copy_when_active)
    copy(self, NULL);
}

static void active_changed_cb(Actions *self)
{
  if (!gtk_window_is_active(self->window))
    return;
  hp_history_reload(hp_workspace_get_history(self->workspace));
  if (self->copy_when_active)
    copy(self, NULL);
  self->copy_when_active = FALSE;
}

static void add_color_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  Actions *self = data;

  hp_edits_commit(self->window);

  guint32 packed = hp_color_pack(hp_workspace_get_color(self->workspace));
  hp_library_add_colors(hp_workspace_get_library(self->workspace), &packed, 1);
}

static void add_to_palette_action(GSimpleAction *action, GVariant *list, gpointer data)
{
  Actions *self = data;
  gsize count = 0;
  const guint32 *colors = g_variant_get_fixed_array(list, &count, sizeof *colors);

  hp_library_add_colors(hp_workspace_get_library(self->workspace), colors, count);
}

static void open_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  Actions *self = data;

  hp_file_dialog_open(GTK_WIDGET(self->window), _("Open"), HP_FILES_IMAGES | HP_FILES_PALETTES,
                      (HpFileChosenFunc)hp_open_file, self->workspace);
}

void hp_actions_add(GtkApplicationWindow *window, HpWorkspace *workspace)
{
  static const GActionEntry entries[] = {
      {"copy", copy_action},
      {"copy-as", copy_action, "s"},
      {"paste", paste_action},
      {"select-color", select_color_action, "u"},
      {"take-color", take_color_action, "u"},
      {"add-color", add_color_action},
      {"add-to-palette", add_to_palette_action, "au"},
      {"open", open_action},
  };
  Actions *self = g_new(Actions, 1);
  GActionMap *map = G_ACTION_MAP(window);

  *self = (Actions){GTK_WINDOW(window), workspace};
  g_object_set_data_full(G_OBJECT(window), "hp-actions", self, g_free);
  g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
  for (gsize i = 0; i < G_N_ELEMENTS(travels); i++)
    g_action_map_add_action_entries(map, &(GActionEntry){travels[i].name, travel_action}, 1, self);

  g_signal_connect_swapped(window, "notify::is-active", G_CALLBACK(active_changed_cb), self);
  hp_connect(hp_workspace_get_undo(workspace), "changed", undo_changed_cb, window);
  undo_changed_cb(map, hp_workspace_get_undo(workspace));
}
