/* The one file that may use API from above the floor. */
#undef ADW_VERSION_MAX_ALLOWED

#include "hp-alert.h"

#include "hp-accessible.h"
#include "hp-i18n.h"

#if ADW_CHECK_VERSION(1, 5, 0)

static void root_changed_cb(GtkWidget *alert, GParamSpec *pspec, GtkWindow *parent)
{
  if (gtk_widget_get_root(alert))
    g_object_set(gtk_widget_get_root(alert), "transient-for", parent, "modal", TRUE,
                 "destroy-with-parent", TRUE, NULL);
}

static GtkWidget *create(GtkWindow *parent, const char *heading)
{
  GtkWidget *alert = GTK_WIDGET(adw_alert_dialog_new(heading, NULL));

  g_signal_connect_object(alert, "notify::root", G_CALLBACK(root_changed_cb), parent, 0);
  return alert;
}

void hp_alert_add_response(GtkWidget *alert, const char *response, const char *label,
                           AdwResponseAppearance appearance)
{
  adw_alert_dialog_add_response(ADW_ALERT_DIALOG(alert), response, label);
  adw_alert_dialog_set_response_appearance(ADW_ALERT_DIALOG(alert), response, appearance);
}

void hp_alert_set_response_enabled(GtkWidget *alert, const char *response, gboolean enabled)
{
  adw_alert_dialog_set_response_enabled(ADW_ALERT_DIALOG(alert), response, enabled);
}

static void adapt_parts(GtkWidget *widget, gboolean has_field)
{
  if (GTK_IS_BUTTON(widget))
    return;
  /* libadwaita 1.7 has a large heading, and a small one for when that does not fit. It measures the
   * large one even then, and GTK warns of that unless it can wrap. */
  if (GTK_IS_LABEL(widget))
    g_object_set(widget, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  /* The window fits its text, so Tab would stop here for nothing, unseen and unnamed. */
  if (GTK_IS_SCROLLED_WINDOW(widget))
    gtk_widget_set_can_focus(widget, has_field);
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    adapt_parts(child, has_field);
}

/* Given no parent, it makes a window of its own. Inside the parent it would lie under any other
 * dialog, and the parent's shortcuts and drops would go on changing things behind it. */
static void open_window(GtkWidget *alert)
{
  adapt_parts(adw_dialog_get_child(ADW_DIALOG(alert)),
              adw_alert_dialog_get_extra_child(ADW_ALERT_DIALOG(alert)) != NULL);
  adw_dialog_present(ADW_DIALOG(alert), NULL);
}

#else

/* The dialog lives on a little, and must not point to a parent that its answer has closed. */
static void response_cb(GtkWindow *alert)
{
  gtk_window_set_transient_for(alert, NULL);
}

static GtkWidget *create(GtkWindow *parent, const char *heading)
{
  GtkWidget *alert = adw_message_dialog_new(parent, heading, NULL);

  g_signal_connect(alert, "response", G_CALLBACK(response_cb), NULL);
  return alert;
}

void hp_alert_add_response(GtkWidget *alert, const char *response, const char *label,
                           AdwResponseAppearance appearance)
{
  adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(alert), response, label);
  adw_message_dialog_set_response_appearance(ADW_MESSAGE_DIALOG(alert), response, appearance);
}

void hp_alert_set_response_enabled(GtkWidget *alert, const char *response, gboolean enabled)
{
  adw_message_dialog_set_response_enabled(ADW_MESSAGE_DIALOG(alert), response, enabled);
}

static void open_window(GtkWidget *alert)
{
  gtk_window_present(GTK_WINDOW(alert));
}

#endif

GtkWidget *hp_alert_new(GtkWindow *parent, const char *heading)
{
  GtkWidget *alert = create(parent, heading);

  hp_alert_add_response(alert, "close", _("Cancel"), ADW_RESPONSE_DEFAULT);
  return alert;
}

void hp_alert_present(GtkWidget *alert)
{
  open_window(alert);
  hp_widget_name_controls(alert);
}

void hp_alert_close(GtkWidget *alert)
{
  gtk_window_close(GTK_WINDOW(gtk_widget_get_root(alert)));
}
