/* What kind of display GTK has opened. */
#pragma once

#include <gtk/gtk.h>

static inline gboolean hp_display_is_x11(void)
{
  return g_str_equal(G_OBJECT_TYPE_NAME(gdk_display_get_default()), "GdkX11Display");
}
