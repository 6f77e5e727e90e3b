/* Holds a row with an entry, and floats messages above it, over what comes before it in the window.
 * They take no room, focus or clicks. */
#pragma once

#include <adwaita.h>

#define HP_TYPE_CALLOUT (hp_callout_get_type())
G_DECLARE_FINAL_TYPE(HpCallout, hp_callout, HP, CALLOUT, GtkBox)

/* `entry` is in `row`. */
HpCallout *hp_callout_new(GtkWidget *row, GtkWidget *entry);

/* An error marks the entry, and stays. Any other message goes once there has been time to read it.
 * A `message` of NULL takes back the last one. */
void hp_callout_show(HpCallout *self, const char *message, gboolean is_error);
