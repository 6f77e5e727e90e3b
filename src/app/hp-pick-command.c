#include "hp-pick-command.h"

#include "hp-display.h"
#include "hp-i18n.h"
#include "hp-install.h"
#include "hp-screen-pick.h"
#include "hp-workspace.h"

#include <stdio.h>
#include <unistd.h>

static void leave_terminal_cb(gpointer unused)
{
  setsid();
}

/* A clipboard lasts only as long as its owner, and this process is about to end. Under Wayland
 * only a focused window may own it, which wl-copy arranges. */
static void copy(const char *text)
{
  g_autofree char *program = hp_install_get_program();
  const char *holder[] = {program ? program : "hue-picker", "--" HP_HOLD_CLIPBOARD_OPTION, text,
                          NULL};
  const char *wl_copy[] = {"wl-copy", "--", text, NULL};
  gboolean x11 = hp_display_is_x11();
  int output = -1;
  char ready = 0;

  if (!g_spawn_async_with_pipes(NULL, (char **)(x11 ? holder : wl_copy), NULL,
                                G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL, leave_terminal_cb,
                                NULL, NULL, NULL, &output, NULL, NULL) ||
      (x11 && read(output, &ready, 1) != 1))
    g_printerr("hue-picker: %s\n",
               _("The colour was not copied. Under Wayland, install wl-clipboard."));
  if (output >= 0)
    close(output);
}

int hp_pick_command_run(const HpLaunch *launch, GSettings *settings)
{
  g_autoptr(HpPickRun) run = hp_pick_run_new(HP_PICK_ONE);
  guint n_colors = 0;

  hp_screen_pick_start(run);
  while (!hp_pick_run_has_ended(run))
    g_main_context_iteration(NULL, TRUE);

  const guint32 *colors = hp_pick_run_get_colors(run, &n_colors);
  if (n_colors == 0) {
    if (hp_pick_run_get_problem(run))
      g_printerr("hue-picker: %s\n", hp_pick_run_get_problem(run));
    return 1;
  }

  g_autoptr(HpWorkspace) workspace = hp_workspace_new(settings);
  if (launch->has_amber)
    hp_workspace_override_amber(workspace, launch->amber);

  HpValue color = hp_value_opaque(hp_rgb_unpack(colors[0]));
  g_autofree char *text = hp_workspace_format(workspace, color, launch->notation);
  hp_history_add(hp_workspace_get_history(workspace), color);
  if (g_settings_get_boolean(settings, "copy-on-pick"))
    copy(text);
  hp_jobs_wait(hp_workspace_get_jobs(workspace));
  return puts(text) < 0 || fflush(stdout) != 0;
}

int hp_pick_command_hold_clipboard(const char *text)
{
  GdkDisplay *display = gdk_display_get_default();
  GdkClipboard *clipboard = gdk_display_get_clipboard(display);

  gdk_clipboard_set_text(clipboard, text);
  gdk_display_sync(display);
  /* Tells the picking process that it may end. */
  (void)puts("");
  (void)fflush(stdout);
  while (gdk_clipboard_is_local(clipboard))
    g_main_context_iteration(NULL, TRUE);
  return 0;
}
