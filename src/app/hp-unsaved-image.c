#include "hp-unsaved-image.h"

#include "hp-alert.h"
#include "hp-i18n.h"
#include "hp-save-dialog.h"
#include "hp-signal.h"
#include "hp-string.h"

#define KEY "hp-unsaved-image"

typedef struct {
  GtkWidget *dialog; /* until it is answered */
  gboolean choosing_file;
  gboolean closing;
} Question;

static Question *get_question(HpWindow *window)
{
  return g_object_get_data(G_OBJECT(window), KEY);
}

static HpPicture *get_picture(HpWindow *window)
{
  return hp_workspace_get_picture(hp_window_get_workspace(window));
}

/* A picture that waits goes on by itself. Closing waits for a save, and stops if that fails. */
static void conclude(HpWindow *window, gboolean going_on)
{
  if (!going_on)
    hp_picture_drop_waiting(get_picture(window));
  else if (get_question(window)->closing)
    hp_workspace_close(hp_window_get_workspace(window));
}

static void save_dialog_closed_cb(GtkWidget *window, gboolean started)
{
  get_question(HP_WINDOW(window))->choosing_file = FALSE;
  conclude(HP_WINDOW(window), started);
}

static void response_cb(HpWindow *window, const char *response)
{
  Question *question = get_question(window);

  question->dialog = NULL;
  if (g_str_equal(response, "save")) {
    question->choosing_file = TRUE;
    hp_save_dialog_show(GTK_WIDGET(window), get_picture(window), "adjusted", save_dialog_closed_cb);
  } else if (g_str_equal(response, "discard")) {
    hp_picture_reset_adjustment(get_picture(window));
    conclude(window, TRUE);
  } else {
    conclude(window, FALSE);
  }
}

static GtkWidget *create_dialog(HpWindow *window)
{
  GtkWidget *dialog = hp_alert_new(GTK_WINDOW(window), _("Save the Adjusted Image?"));

  hp_alert_add_response(dialog, "discard", _("Discard"), ADW_RESPONSE_DESTRUCTIVE);
  hp_alert_add_response(dialog, "save", _("Save…"), ADW_RESPONSE_SUGGESTED);
  g_object_set(dialog, "default-response", "save", NULL);
  hp_connect(dialog, "response", response_cb, window);
  return dialog;
}

static void ask(HpWindow *window, gboolean closing)
{
  Question *question = get_question(window);
  HpPicture *picture = get_picture(window);
  g_autofree char *name = hp_excerpt(hp_picture_get_contents(picture)->name, -1);
  g_autofree char *body = NULL;

  question->closing = closing;
  if (question->choosing_file)
    return;
  hp_workspace_ask_for_page(hp_window_get_workspace(window), "image");
  if (!question->dialog)
    question->dialog = create_dialog(window);
  if (closing) {
    body = g_strdup_printf(_("Closing the window drops the unsaved adjustments to “%s”."), name);
  } else {
    g_autofree char *other = hp_excerpt(hp_picture_get_waiting_name(picture), -1);

    body = g_strdup_printf(_("Opening “%s” drops the unsaved adjustments to “%s”."), other, name);
  }
  g_object_set(question->dialog, "body", body, NULL);
  hp_alert_present(question->dialog);
}

static void held_up_cb(HpWindow *window)
{
  ask(window, FALSE);
}

void hp_unsaved_image_add(HpWindow *window)
{
  g_object_set_data_full(G_OBJECT(window), KEY, g_new0(Question, 1), g_free);
  hp_connect(get_picture(window), "held-up", held_up_cb, window);
}

void hp_unsaved_image_ask_to_close(HpWindow *window)
{
  ask(window, TRUE);
}

void hp_unsaved_image_withdraw(HpWindow *window)
{
  if (get_question(window)->dialog)
    hp_alert_close(get_question(window)->dialog);
}
