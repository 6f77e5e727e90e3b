/* Writes pictures at full resolution, as 8-bit sRGB. The name's extension chooses PNG or JPEG.
 *
 * These functions block, and any thread may call them. The file is replaced all at once, or on
 * failure or cancelling not at all, so it may be the one that the picture came from. An encoder
 * that fails or runs out of memory gives an error in G_FILE_ERROR, as a failed write does. */
#pragma once

#include "hp-image.h"
#include "hp-progress.h"

/* Whether `path` ends in .png, .jpg or .jpeg, in any case. Saving checks this too. */
gboolean hp_image_check_save_path(const char *path, GError **error);

/* What saving under that name drops: translated sentences, then NULL. Free with g_strfreev(). */
char **hp_image_get_save_notices(const HpImage *self, const char *path);

gboolean hp_image_save_adjusted(const HpImage *self, HpAdjustment adjustment, const char *path,
                                const HpProgress *progress, GError **error);

/* One channel of the adjusted picture, as a grey image with the picture's alpha. */
gboolean hp_image_save_channel(const HpImage *self, HpAdjustment adjustment, HpChannel channel,
                               const char *path, const HpProgress *progress, GError **error);
