#include "hp-window-actions.h"

#include "hp-edits.h"
#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-incoming.h"
#include "hp-palettes-page.h"
#include "hp-widget-util.h"
#include "hp-window-input.h"

static HpColorModel *get_model(gpointer window)
{
  return hp_workspace_get_model(hp_window_get_workspace(window));
}

static void copy_action(GSimpleAction *action, GVariant *notation, gpointer window)
{
  hp_window_copy(window, notation ? g_variant_get_string(notation, NULL) : NULL);
}

static void paste_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  hp_incoming_paste(window);
}

static void undo_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  hp_color_model_undo(get_model(window));
}

static void redo_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  hp_color_model_redo(get_model(window));
}

static void select_color_action(GSimpleAction *action, GVariant *packed, gpointer window)
{
  hp_color_model_set_color(get_model(window), hp_color_unpack(g_variant_get_uint32(packed)));
}

static void take_color_action(GSimpleAction *action, GVariant *packed, gpointer window)
{
  hp_window_take_color(window, hp_color_unpack(g_variant_get_uint32(packed)));
}

static void add_color_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  hp_edits_commit(window);

  guint32 packed = hp_color_pack(hp_color_model_get_color(get_model(window)));

  hp_library_add_colors(hp_window_get_library(window), &packed, 1);
}

static void add_to_palette_action(GSimpleAction *action, GVariant *list, gpointer window)
{
  gsize count = 0;
  const guint32 *colors = g_variant_get_fixed_array(list, &count, sizeof *colors);

  hp_library_add_colors(hp_window_get_library(window), colors, count);
}

static void undo_palettes_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  hp_library_undo(hp_window_get_library(window));
}

static void redo_palettes_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  hp_library_redo(hp_window_get_library(window));
}

static void open_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

  gtk_file_filter_set_name(filter, _("Images and Palettes"));
  gtk_file_filter_add_pixbuf_formats(filter);
  hp_palettes_page_add_patterns(filter);
  hp_file_dialog_open(window, _("Open"), filter, (HpFileChosenFunc)hp_incoming_open_file);
}

static void show_page_action(GSimpleAction *action, GVariant *name, gpointer window)
{
  hp_window_show_page(window, g_variant_get_string(name, NULL));
}

static void toggle_pages_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  hp_window_toggle_pages(window);
}

/* Not GTK's help overlay, which would be built at every start. */
static void show_shortcuts_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(HP_RESOURCE("hp-shortcuts.ui"));
  GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));

  gtk_window_set_transient_for(shortcuts, window);
  gtk_window_present(shortcuts);
}

static void set_enabled(HpWindow *window, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled(
      G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), name)), enabled);
}

static void color_changed_cb(HpWindow *window, HpColorModel *model)
{
  set_enabled(window, "undo", hp_color_model_can_undo(model));
  set_enabled(window, "redo", hp_color_model_can_redo(model));
}

static void library_changed_cb(HpWindow *window, HpLibrary *library)
{
  set_enabled(window, "undo-palettes", library && hp_library_can_undo(library));
  set_enabled(window, "redo-palettes", library && hp_library_can_redo(library));
}

void hp_window_actions_add(HpWindow *window)
{
  static const GActionEntry entries[] = {
      {"copy", copy_action},
      {"copy-as", copy_action, "s"},
      {"paste", paste_action},
      {"undo", undo_action},
      {"redo", redo_action},
      {"select-color", select_color_action, "u"},
      {"take-color", take_color_action, "u"},
      {"add-color", add_color_action},
      {"add-to-palette", add_to_palette_action, "au"},
      {"undo-palettes", undo_palettes_action},
      {"redo-palettes", redo_palettes_action},
      {"open", open_action},
      {"show-page", show_page_action, "s"},
      {"toggle-pages", toggle_pages_action},
      {"show-shortcuts", show_shortcuts_action},
  };

  g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), window);
  g_signal_connect_object(get_model(window), "changed", G_CALLBACK(color_changed_cb), window,
                          G_CONNECT_SWAPPED);
  color_changed_cb(window, get_model(window));
  library_changed_cb(window, NULL);
  hp_window_input_add(window);
}

void hp_window_actions_follow_library(HpWindow *window, HpLibrary *library)
{
  g_signal_connect_object(library, "changed", G_CALLBACK(library_changed_cb), window,
                          G_CONNECT_SWAPPED);
  hp_window_input_follow_library(window, library);
}
