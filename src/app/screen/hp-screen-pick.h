/* Lets the user take a colour from the screen: through the desktop portal, or directly on a true
 * X11 session whose portal is absent or fails. GTK must be initialised. */
#pragma once

#include "hp-color.h"

#include <gio/gio.h>

void hp_screen_pick_async(GAsyncReadyCallback callback, gpointer user_data);

/* G_IO_ERROR_CANCELLED means that the user declined, and is not to be shown. Any other error
 * says what to install. */
gboolean hp_screen_pick_finish(GAsyncResult *result, HpRgb *rgb, GError **error);
