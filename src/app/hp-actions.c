#include "hp-actions.h"

#include "hp-clipboard.h"
#include "hp-copy-turn.h"
#include "hp-edits.h"
#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-incoming.h"
#include "hp-open.h"
#include "hp-signal.h"

#define KEY "hp-actions"

typedef struct {
  GtkWindow *window;
  HpWorkspace *workspace;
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

static void copy_action(GSimpleAction *action, GVariant *notation, gpointer data)
{
  Actions *self = data;

  hp_edits_commit(self->window);
  hp_clipboard_copy_color(GTK_WIDGET(self->window), self->workspace,
                          hp_workspace_get_color(self->workspace),
                          notation ? g_variant_get_string(notation, NULL) : NULL);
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

static HpColorModel *get_model(const Actions *self)
{
  return hp_workspace_get_model(self->workspace);
}

/* The released actions give a colour as 0xRRGGBBAA. */
static HpValue unpack(GVariant *packed)
{
  return hp_value_unpack(g_variant_get_uint32(packed));
}

/* The others give it as text. */
static gboolean parse(const Actions *self, const char *text, HpValue *color)
{
  g_autoptr(GError) error = NULL;

  if (!hp_parse_color(text, -1, NULL, color, &error))
    hp_workspace_report(self->workspace, error->message);
  return !error;
}

static void select_color_action(GSimpleAction *action, GVariant *packed, gpointer self)
{
  hp_color_model_select(get_model(self), unpack(packed));
}

static void select_value_action(GSimpleAction *action, GVariant *text, gpointer self)
{
  HpValue color;

  if (parse(self, g_variant_get_string(text, NULL), &color))
    hp_color_model_select(get_model(self), color);
}

static void use_mapped_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  Actions *self = data;

  hp_edits_commit(self->window);

  HpValue color = hp_workspace_get_color(self->workspace);
  hp_color_model_set_color(get_model(self), hp_value_round(&color, NULL));
}

static void use_most_chroma_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  Actions *self = data;

  hp_edits_commit(self->window);
  hp_color_model_use_most_chroma(get_model(self));
}

static void copy_picked(GtkWindow *window, gpointer color)
{
  const Actions *self = g_object_get_data(G_OBJECT(window), KEY);

  hp_clipboard_copy_color(GTK_WIDGET(window), self->workspace, *(HpValue *)color, NULL);
}

/* For a colour picked from the screen or a picture. */
static void take_color_action(GSimpleAction *action, GVariant *packed, gpointer data)
{
  Actions *self = data;
  HpValue color = unpack(packed);

  hp_color_model_set_color(get_model(self), color);
  hp_history_add(hp_workspace_get_history(self->workspace), color);
  if (g_settings_get_boolean(hp_workspace_get_settings(self->workspace), "copy-on-pick"))
    hp_copy_turn_await(self->window, copy_picked, g_memdup2(&color, sizeof color));
}

static void active_changed_cb(Actions *self)
{
  if (gtk_window_is_active(self->window))
    hp_history_reload(hp_workspace_get_history(self->workspace));
}

static void add_color_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  Actions *self = data;
  g_autoptr(HpPalette) colors = hp_palette_new(NULL);

  hp_edits_commit(self->window);
  hp_palette_append(colors, hp_workspace_get_color(self->workspace), NULL);
  hp_library_add_colors(hp_workspace_get_library(self->workspace), colors, HP_REPEATS_ADDED);
}

static void add_to_palette_action(GSimpleAction *action, GVariant *list, gpointer data)
{
  Actions *self = data;
  g_autoptr(HpPalette) colors = hp_palette_new(NULL);

  for (gsize i = 0; i < g_variant_n_children(list); i++) {
    g_autoptr(GVariant) packed = g_variant_get_child_value(list, i);
    hp_palette_append(colors, unpack(packed), NULL);
  }
  hp_library_add_colors(hp_workspace_get_library(self->workspace), colors, HP_REPEATS_ADDED);
}

/* From a(ss), each a colour and its name. Gives NULL if one cannot be read. */
static HpPalette *read_values(const Actions *self, const char *title, GVariant *list)
{
  g_autoptr(HpPalette) colors = hp_palette_new(title);

  for (gsize i = 0; i < g_variant_n_children(list); i++) {
    const char *text = NULL;
    const char *name = NULL;
    HpValue color;

    g_variant_get_child(list, i, "(&s&s)", &text, &name);
    if (!parse(self, text, &color))
      return NULL;
    hp_palette_append(colors, color, name);
  }
  return g_steal_pointer(&colors);
}

static void add_values_action(GSimpleAction *action, GVariant *list, gpointer data)
{
  Actions *self = data;
  g_autoptr(HpPalette) colors = read_values(self, NULL, list);

  if (colors)
    hp_library_add_colors(hp_workspace_get_library(self->workspace), colors, HP_REPEATS_SKIPPED);
}

static void make_palette_action(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  Actions *self = data;
  const char *title = NULL;
  g_autoptr(GVariant) list = NULL;

  g_variant_get(parameter, "(&s@a(ss))", &title, &list);

  g_autoptr(HpPalette) colors = read_values(self, title, list);
  if (colors)
    hp_library_add_as_palette(hp_workspace_get_library(self->workspace), colors);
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
      {"select-value", select_value_action, "s"},
      {"use-mapped", use_mapped_action},
      {"use-most-chroma", use_most_chroma_action},
      {"take-color", take_color_action, "u"},
      {"add-color", add_color_action},
      {"add-to-palette", add_to_palette_action, "au"},
      {"add-values", add_values_action, "a(ss)"},
      {"make-palette", make_palette_action, "(sa(ss))"},
      {"open", open_action},
  };
  Actions *self = g_new(Actions, 1);
  GActionMap *map = G_ACTION_MAP(window);

  *self = (Actions){GTK_WINDOW(window), workspace};
  g_object_set_data_full(G_OBJECT(window), KEY, self, g_free);
  g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
  for (gsize i = 0; i < G_N_ELEMENTS(travels); i++)
    g_action_map_add_action_entries(map, &(GActionEntry){travels[i].name, travel_action}, 1, self);

  g_signal_connect_swapped(window, "notify::is-active", G_CALLBACK(active_changed_cb), self);
  hp_connect(hp_workspace_get_undo(workspace), "changed", undo_changed_cb, window);
  undo_changed_cb(map, hp_workspace_get_undo(workspace));
}
