/* The named colours of CSS. */
#pragma once

#include <glib.h>

/* `name` is lower case. Gives 0xRRGGBBAA. */
gboolean hp_names_find(const char *name, guint32 *packed);

/* The name nearest in Oklab to 0xRRGGBBAA, and whether it is that very colour. */
const char *hp_names_nearest(guint32 packed, gboolean *exact);
