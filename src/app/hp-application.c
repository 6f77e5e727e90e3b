#include "hp-application.h"

#include "hp-actions.h"
#include "hp-closing.h"
#include "hp-copy-turn.h"
#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-incoming.h"
#include "hp-input.h"
#include "hp-launch.h"
#include "hp-notches.h"
#include "hp-open.h"
#include "hp-pick-command.h"
#include "hp-picking.h"
#include "hp-preferences.h"
#include "hp-quick-tooltips.h"
#include "hp-quit-key.h"
#include "hp-settings.h"
#include "hp-signal.h"
#include "hp-temporary.h"
#include "hp-toolkit.h"
#include "hp-unsaved-image.h"
#include "hp-warm-fonts.h"
#include "hp-warm-heap.h"
#include "hp-warm-icons.h"
#include "hp-window.h"

#include <glib-unix.h>
#include <stdlib.h>

struct _HpApplication {
  AdwApplication parent_instance;

  gboolean options_read;
};

G_DEFINE_FINAL_TYPE(HpApplication, hp_application, ADW_TYPE_APPLICATION)

static GtkWindow *find_window(HpApplication *self)
{
  for (GList *link = gtk_application_get_windows(GTK_APPLICATION(self)); link; link = link->next)
    if (HP_IS_WINDOW(link->data))
      return link->data;
  return NULL;
}

static GSettings *open_settings_or_exit(void)
{
  g_autoptr(GError) error = NULL;
  GSettings *settings = hp_settings_new(&error);

  if (!settings) {
    g_printerr("hue-picker: %s\n", error->message);
    exit(EXIT_FAILURE);
  }
  return settings;
}

/* It is not shown yet if it is new. */
static GtkWindow *ensure_window(HpApplication *self)
{
  if (find_window(self))
    return find_window(self);

  g_autoptr(GSettings) settings = open_settings_or_exit();
  g_autoptr(HpWorkspace) workspace = hp_workspace_new(settings);
  GtkWindow *window = GTK_WINDOW(hp_window_new(GTK_APPLICATION(self), workspace));

  hp_copy_turn_add(window);
  hp_actions_add(GTK_APPLICATION_WINDOW(window), workspace);
  hp_input_add(window, workspace);
  hp_incoming_accept_drops(GTK_WIDGET(window), workspace);
  hp_file_dialog_set_up(window, workspace);
  hp_unsaved_image_add(HP_WINDOW(window));
  hp_picking_add(HP_WINDOW(window));
  hp_closing_add(HP_WINDOW(window));
  return window;
}

static HpWorkspace *get_workspace(GtkWindow *window)
{
  return hp_window_get_workspace(HP_WINDOW(window));
}

/* For what the user is to see now, which a pick would keep out of sight. */
static GtkWindow *claim_window(HpApplication *self)
{
  GtkWindow *window = ensure_window(self);

  hp_picking_stop(HP_WINDOW(window));
  return window;
}

static void pick_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  hp_picking_start(HP_WINDOW(ensure_window(self)), HP_PICKING_COLOR);
}

static void pick_several_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  hp_picking_start(HP_WINDOW(ensure_window(self)), HP_PICKING_SEVERAL);
}

static void pick_background_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  hp_picking_start(HP_WINDOW(ensure_window(self)), HP_PICKING_BACKGROUND);
}

static void preferences_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  GtkWindow *window = claim_window(self);

  gtk_window_present(hp_preferences_new(window, get_workspace(window)));
}

static void about_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  adw_show_about_window(claim_window(self), "application-name", _("Hue Picker"), "application-icon",
                        HP_APP_ID, "version", HP_VERSION, "comments",
                        _("Pick colours and compare hue wheels"), "developer-name",
                        _("The Hue Picker project"), "translator-credits", _("translator-credits"),
                        "destroy-with-parent", TRUE, NULL);
}

/* For scripts, which cannot answer a question. */
static void quit_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  if (find_window(self))
    hp_closing_start_unattended(HP_WINDOW(find_window(self)));
}

static void request_quit_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  if (find_window(self))
    hp_workspace_close(get_workspace(find_window(self)));
}

/* As Quit, but there may be nobody to see a failure, so the program ends all the same. */
static gboolean terminate_cb(gpointer self)
{
  GtkWindow *window = find_window(self);

  if (window) {
    hp_connect(hp_workspace_get_jobs(get_workspace(window)), "settled", g_application_quit, self);
    hp_closing_start_unattended(HP_WINDOW(window));
  } else {
    g_application_quit(self);
  }
  return G_SOURCE_REMOVE;
}

static void add_actions(HpApplication *self)
{
  static const GActionEntry entries[] = {
      {"pick", pick_action},
      {"pick-several", pick_several_action},
      {"pick-background", pick_background_action},
      {"preferences", preferences_action},
      {"about", about_action},
      {"quit", quit_action},
      {"request-quit", request_quit_action},
  };
  /* hp-input.c has the keys that a text field may claim, and hp-quit-key.c has Ctrl+Q. */
  static const char *const accelerators[][2] = {
      {"app.pick", "<Control>p"},
      {"app.preferences", "<Control>comma"},
      {"win.show-help", "F1"},
      {"window.close", "<Control>w"},
      {"win.open", "<Control>o"},
      {"win.add-color", "<Control>d"},
      {"win.toggle-pages", "F9"},
      {"win.show-shortcuts", "<Control>question"},
      {"win.show-page::compare", "<Alt>1"},
      {"win.show-page::details", "<Alt>2"},
      {"win.show-page::image", "<Alt>3"},
      {"win.show-page::palettes", "<Alt>4"},
      {"app.pick-several", "<Control><Shift>p"},
  };

  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  for (gsize i = 0; i < G_N_ELEMENTS(accelerators); i++)
    gtk_application_set_accels_for_action(GTK_APPLICATION(self), accelerators[i][0],
                                          (const char *[]){accelerators[i][1], NULL});
}

static void hp_application_startup(GApplication *application)
{
  HpApplication *self = HP_APPLICATION(application);

  /* Start-up has no way to fail, and GTK's own exit is a cryptic warning. */
  if (!hp_toolkit_init())
    exit(EXIT_FAILURE);

  g_auto(GStrv) icon_path = hp_warm_icons_hold_back();
  GThread *fonts = hp_warm_fonts_start();
  G_APPLICATION_CLASS(hp_application_parent_class)->startup(application);
  hp_warm_icons_start(icon_path);
  hp_warm_fonts_finish(fonts);
  hp_warm_heap_start();
  hp_quick_tooltips_install();
  hp_notches_install();
  add_actions(self);
  hp_quit_key_install("request-quit");
  g_unix_signal_add(SIGTERM, terminate_cb, self);
  g_unix_signal_add(SIGINT, terminate_cb, self);
  hp_temporary_remove_on_signals();
}

static void hp_application_activate(GApplication *application)
{
  gtk_window_present(claim_window(HP_APPLICATION(application)));
}

/* In the launching process. Returns an exit status, or -1 to go on to the window. */
static int hp_application_handle_local_options(GApplication *application, GVariantDict *options)
{
  g_auto(HpLaunch) launch = {0};
  g_autoptr(GError) error = NULL;
  gboolean usable = hp_launch_read(&launch, options, &error);

  HP_APPLICATION(application)->options_read = TRUE;
  if (launch.version) {
    g_print("hue-picker " HP_VERSION "\n");
    return 0;
  }
  if (!usable || !hp_launch_check_operands(&launch, &error)) {
    g_printerr("hue-picker: %s\n", error->message);
    return usable ? HP_LAUNCH_BAD_INPUT : HP_LAUNCH_BAD_USAGE;
  }
  if (!launch.held && !launch.pick)
    return -1;
  if (!hp_toolkit_init())
    return HP_LAUNCH_BAD_INPUT;
  if (launch.held)
    return hp_pick_command_hold_clipboard(launch.held);

  g_autoptr(GSettings) settings = open_settings_or_exit();
  return hp_pick_command_run(&launch, settings);
}

static gboolean hp_application_local_command_line(GApplication *application, char ***arguments,
                                                  int *exit_status)
{
  gboolean handled = G_APPLICATION_CLASS(hp_application_parent_class)
                         ->local_command_line(application, arguments, exit_status);

  /* GLib's own status for an unknown option is 1. */
  if (!HP_APPLICATION(application)->options_read)
    *exit_status = HP_LAUNCH_BAD_USAGE;
  return handled;
}

static void take_operand(HpWorkspace *workspace, GApplicationCommandLine *command_line,
                         const char *operand)
{
  g_autoptr(GFile) file = g_application_command_line_create_file_for_arg(command_line, operand);
  HpReading reading;

  if (hp_workspace_parse(workspace, operand, -1, &reading, NULL))
    hp_workspace_take_reading(workspace, &reading);
  else if (g_file_peek_path(file))
    hp_open_file(workspace, g_file_peek_path(file));
}

static int hp_application_command_line(GApplication *application,
                                       GApplicationCommandLine *command_line)
{
  g_auto(HpLaunch) launch = {0};

  if (!hp_launch_read(&launch, g_application_command_line_get_options_dict(command_line), NULL))
    return HP_LAUNCH_BAD_USAGE;

  HpApplication *self = HP_APPLICATION(application);
  HpWorkspace *workspace =
      get_workspace(launch.pick_in_window ? ensure_window(self) : claim_window(self));
  if (launch.has_amber)
    hp_workspace_override_amber(workspace, launch.amber);
  for (char **operand = launch.operands; *operand; operand++)
    take_operand(workspace, command_line, *operand);
  if (launch.pick_in_window)
    pick_action(NULL, NULL, application);
  else
    hp_application_activate(application);
  return 0;
}

static void hp_application_class_init(HpApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS(klass);

  application_class->startup = hp_application_startup;
  application_class->activate = hp_application_activate;
  application_class->handle_local_options = hp_application_handle_local_options;
  application_class->local_command_line = hp_application_local_command_line;
  application_class->command_line = hp_application_command_line;
}

static void hp_application_init(HpApplication *self)
{
  hp_launch_add_options(G_APPLICATION(self));
}

GApplication *hp_application_new(void)
{
  return g_object_new(HP_TYPE_APPLICATION, "application-id", HP_APP_ID, "flags",
                      G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
