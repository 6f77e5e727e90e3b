/* A question in a modal window: an AdwAlertDialog, or an AdwMessageDialog before libadwaita 1.5.
 * Both have the properties “body”, “extra-child” and “default-response”, and the signal “response”.
 */
#pragma once

#include <adwaita.h>

/* It begins with Cancel, whose response, “close”, is also that of Escape and of closing. */
GtkWidget *hp_alert_new(GtkWindow *parent, const char *heading);

void hp_alert_add_response(GtkWidget *alert, const char *response, const char *label,
                           AdwResponseAppearance appearance);
void hp_alert_set_response_enabled(GtkWidget *alert, const char *response, gboolean enabled);

/* It is destroyed once it has been answered, or with its parent. */
void hp_alert_present(GtkWidget *alert);
void hp_alert_close(GtkWidget *alert);
