/* What GdkPixbuf's loaders do not tell, read from the file's own structure. */
#pragma once

#include <glib.h>

/* Members are 0 where the format has nothing to add. */
typedef struct {
  guint64 promised_size; /* the file is cut short if it has fewer bytes */
  guint width;
  guint height;
  int depth;
  int orientation;
  const guint8 *profile; /* points into the file */
  gsize profile_size;
  gboolean premultiplied; /* the loader gives colours that are multiplied by alpha */
} HpContainer;

/* `format` is the name of the loader, and `data` the file or its beginning. */
HpContainer hp_container_inspect(const char *format, const guint8 *data, gsize size);
