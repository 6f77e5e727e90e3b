/* Turns stored pixels upright. */
#pragma once

#include "hp-pixels.h"

/* Applies an EXIF orientation; any value but 2 to 8 means upright already. Replaces
 * `pixels->data`, which is g_free()d, with a new block. On failure `pixels` is unchanged. */
gboolean hp_orientation_apply(HpPixels *pixels, int orientation, GError **error);
