/* Reads pictures. These functions block, and any thread may call them.
 *
 * What is not an image, is damaged or cut short, or has more than 250 megapixels fails in
 * HP_ERROR. A file that cannot be read, and cancelling, fail in G_IO_ERROR. */
#pragma once

#include "hp-image.h"
#include "hp-progress.h"

/* How much of a file hp_image_sniff() can make use of. */
#define HP_IMAGE_SNIFF_SIZE 4096

/* Whether a file that begins with these bytes is in a format that can be loaded. */
gboolean hp_image_sniff(const void *head, gsize size);

/* Errors name the file. */
HpImage *hp_image_load_file(GFile *file, const HpProgress *progress, GError **error);
HpImage *hp_image_load_path(const char *path, const HpProgress *progress, GError **error);

/* `bytes` are the contents of a file, as the clipboard gives them. */
HpImage *hp_image_load_bytes(GBytes *bytes, const HpProgress *progress, GError **error);
