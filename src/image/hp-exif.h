/* The little that is needed of TIFF's tag structure, which is also that of EXIF. */
#pragma once

#include <glib.h>

typedef enum {
  HP_EXIF_PHOTOMETRIC = 262,
  HP_EXIF_ORIENTATION = 274,
  HP_EXIF_EXTRA_SAMPLES = 338,
} HpExifTag;

/* A tag of the first directory that holds one whole number, or -1. `data` starts at the
 * byte-order mark, or at an "Exif" label before it. */
int hp_exif_get(const guint8 *data, gsize size, HpExifTag tag);

/* An unsigned number of up to four bytes. */
guint32 hp_read_uint(const guint8 *data, int n_bytes, gboolean big_endian);
