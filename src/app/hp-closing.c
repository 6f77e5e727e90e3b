#include "hp-closing.h"

#include "hp-alert.h"
#include "hp-edits.h"
#include "hp-i18n.h"
#include "hp-signal.h"
#include "hp-unsaved-image.h"

#define UNATTENDED_KEY "hp-closing-unattended"

static gboolean close_request_cb(HpWorkspace *workspace)
{
  hp_workspace_close(workspace);
  return GDK_EVENT_STOP;
}

static void ask_to_discard(GtkWindow *window, const char *heading, const GError *problem)
{
  GtkWidget *dialog = hp_alert_new(window, heading);

  hp_alert_add_response(dialog, "discard", _("Discard Changes"), ADW_RESPONSE_DESTRUCTIVE);
  g_object_set(dialog, "body", problem->message, "default-response", "close", NULL);
  hp_connect(dialog, "response::discard", gtk_window_destroy, window);
  hp_alert_present(dialog);
}

/* An export that failed has said so in a toast, which has to stay in view. */
static void settled_cb(GtkWindow *window, gboolean exported)
{
  HpWorkspace *workspace = hp_window_get_workspace(HP_WINDOW(window));
  HpLibrary *library = hp_workspace_get_library(workspace);
  const GError *shelf_problem = hp_shelf_get_problem(hp_workspace_get_shelf(workspace));
  gboolean unattended = g_object_steal_data(G_OBJECT(window), UNATTENDED_KEY) != NULL;

  if (!unattended && hp_picture_is_unsaved(hp_workspace_get_picture(workspace))) {
    if (exported)
      hp_unsaved_image_ask_to_close(HP_WINDOW(window));
    return;
  }

  hp_unsaved_image_withdraw(HP_WINDOW(window));
  if (hp_library_has_unsaved_changes(library)) {
    hp_workspace_ask_for_page(workspace, "palettes");
    ask_to_discard(window, _("Palettes Are Not Being Saved"), hp_library_get_problem(library));
  } else if (shelf_problem) {
    ask_to_discard(window, _("Wheels and Lights Are Not Being Saved"), shelf_problem);
  } else if (exported) {
    gtk_window_destroy(window);
  }
}

void hp_closing_add(HpWindow *window)
{
  HpWorkspace *workspace = hp_window_get_workspace(window);

  hp_connect(window, "close-request", close_request_cb, workspace);
  hp_connect(hp_workspace_get_jobs(workspace), "flush", hp_edits_commit, window);
  hp_connect(hp_workspace_get_jobs(workspace), "settled", settled_cb, window);
}

void hp_closing_start_unattended(HpWindow *window)
{
  g_object_set_data(G_OBJECT(window), UNATTENDED_KEY, window);
  hp_workspace_close(hp_window_get_workspace(window));
}
