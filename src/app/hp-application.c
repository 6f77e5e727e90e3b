#include "hp-application.h"

#include "hp-i18n.h"
#include "hp-launch.h"
#include "hp-preferences.h"
#include "hp-screen-pick.h"
#include "hp-settings.h"
#include "hp-state-file.h"
#include "hp-toast.h"
#include "hp-toolkit.h"

#include <glib-unix.h>
#include <stdlib.h>

#define SAVE_POLL_MS 20

struct _HpApplication {
  AdwApplication parent_instance;

  GSettings *settings;
  gboolean options_read;
  gboolean picking;
};

G_DEFINE_FINAL_TYPE(HpApplication, hp_application, ADW_TYPE_APPLICATION)

static GtkWindow *find_window(gpointer self)
{
  for (GList *link = gtk_application_get_windows(self); link; link = link->next)
    if (HP_IS_WINDOW(link->data))
      return link->data;
  return NULL;
}

/* It is not shown yet if it is new. */
static GtkWindow *ensure_window(HpApplication *self)
{
  if (find_window(self))
    return find_window(self);

  HpSession session = hp_session_load();
  HpParsed last = {.color = session.color, .has_hue = TRUE, .hue = session.hue};
  g_autoptr(HpWorkspace) workspace = hp_workspace_new(self->settings, &last);
  return GTK_WINDOW(hp_window_new(GTK_APPLICATION(self), workspace, &session));
}

static void picked_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  HpApplication *self = data;
  GtkWindow *window = find_window(self);
  g_autoptr(GError) error = NULL;
  HpRgb rgb;
  gboolean picked = hp_screen_pick_finish(result, &rgb, &error);

  self->picking = FALSE;
  if (!window)
    return;
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
    if (!gtk_widget_get_visible(GTK_WIDGET(window)))
      gtk_window_destroy(window);
    return;
  }

  gtk_window_present(window);
  if (picked)
    hp_window_take_color(HP_WINDOW(window), hp_color_opaque(rgb));
  else
    hp_widget_toast(window, "%s", error->message);
}

/* A window that is not open yet stays hidden until afterwards, as it would cover the screen. */
static void pick_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  HpApplication *self = data;

  ensure_window(self);
  if (!self->picking)
    hp_screen_pick_async(picked_cb, self);
  self->picking = TRUE;
}

static void preferences_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  GtkWindow *window = ensure_window(self);

  gtk_window_present(hp_preferences_new(window, hp_window_get_workspace(HP_WINDOW(window))));
}

static void about_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  adw_show_about_window(ensure_window(self), "application-name", _("Hue Picker"),
                        "application-icon", HP_APP_ID, "version", HP_VERSION, "comments",
                        _("Pick colours and compare hue wheels"), "developer-name",
                        _("The Hue Picker project"), "translator-credits", _("translator-credits"),
                        "destroy-with-parent", TRUE, NULL);
}

static void quit_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  if (find_window(self))
    gtk_window_close(find_window(self));
}

static gboolean quit_when_saved_cb(gpointer self)
{
  if (find_window(self) && hp_window_is_saving(HP_WINDOW(find_window(self))))
    return G_SOURCE_CONTINUE;
  g_application_quit(self);
  return G_SOURCE_REMOVE;
}

/* So that the last colour, the clipboard and a save are kept at the end of a session too. */
static gboolean terminate_cb(gpointer self)
{
  quit_action(NULL, NULL, self);
  g_timeout_add(SAVE_POLL_MS, quit_when_saved_cb, self);
  return G_SOURCE_REMOVE;
}

static void add_actions(HpApplication *self)
{
  static const GActionEntry entries[] = {
      {"pick", pick_action},
      {"preferences", preferences_action},
      {"about", about_action},
      {"quit", quit_action},
  };
  /* hp-window-input.c has the keys that a text field may claim. */
  static const char *const accelerators[][2] = {
      {"app.pick", "<Control>p"},           {"app.preferences", "<Control>comma"},
      {"app.quit", "<Control>q"},           {"window.close", "<Control>w"},
      {"win.open", "<Control>o"},           {"win.add-color", "<Control>d"},
      {"win.toggle-pages", "F9"},           {"win.show-shortcuts", "<Control>question"},
      {"win.show-page::compare", "<Alt>1"}, {"win.show-page::details", "<Alt>2"},
      {"win.show-page::image", "<Alt>3"},   {"win.show-page::palettes", "<Alt>4"},
  };

  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  for (gsize i = 0; i < G_N_ELEMENTS(accelerators); i++)
    gtk_application_set_accels_for_action(GTK_APPLICATION(self), accelerators[i][0],
                                          (const char *[]){accelerators[i][1], NULL});
}

static void hp_application_startup(GApplication *application)
{
  HpApplication *self = HP_APPLICATION(application);
  g_autoptr(GError) error = NULL;

  /* Start-up has no way to fail, and GTK's own exit is a cryptic warning. */
  if (!hp_toolkit_init())
    exit(EXIT_FAILURE);
  self->settings = hp_settings_new(&error);
  if (!self->settings) {
    g_printerr("hue-picker: %s\n", error->message);
    exit(EXIT_FAILURE);
  }

  G_APPLICATION_CLASS(hp_application_parent_class)->startup(application);
  hp_toolkit_preload_icons();
  add_actions(self);
  g_unix_signal_add(SIGTERM, terminate_cb, self);
  g_unix_signal_add(SIGINT, terminate_cb, self);
}

static void hp_application_shutdown(GApplication *application)
{
  hp_state_file_flush();
  g_clear_object(&HP_APPLICATION(application)->settings);
  G_APPLICATION_CLASS(hp_application_parent_class)->shutdown(application);
}

static void hp_application_activate(GApplication *application)
{
  gtk_window_present(ensure_window(HP_APPLICATION(application)));
}

static int hp_application_handle_local_options(GApplication *application, GVariantDict *options)
{
  HP_APPLICATION(application)->options_read = TRUE;
  return hp_launch_check(options);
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

static int hp_application_command_line(GApplication *application,
                                       GApplicationCommandLine *command_line)
{
  hp_launch_apply(command_line, HP_WINDOW(ensure_window(HP_APPLICATION(application))));
  if (hp_launch_wants_pick(command_line))
    pick_action(NULL, NULL, application);
  else
    hp_application_activate(application);
  return 0;
}

static void hp_application_class_init(HpApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS(klass);

  application_class->startup = hp_application_startup;
  application_class->shutdown = hp_application_shutdown;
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
