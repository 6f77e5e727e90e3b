/* File formats that are written a band of rows at a time.
 *
 * Bands are compressed independently, so threads share the work and no second copy of the picture
 * is made. GdkPixbuf's savers can do neither, and fix JPEG's chroma at half resolution. */
#pragma once

#include <glib.h>

typedef struct {
  int width;
  int height;
  gboolean grey;      /* one sample a pixel instead of three */
  gboolean has_alpha; /* one more sample */
} HpFrame;

typedef struct {
  int top;
  int height;
  const guint8 *samples; /* rows without padding; only during encode() */
  GByteArray *encoded;   /* starts empty */
  guint32 checksum;      /* for the encoder's own use */
} HpBand;

typedef struct {
  const char *name;
  gboolean keeps_alpha;
  int max_side;
  int band_unit; /* every band but the last has a multiple of this many rows */
  /* Called from any thread, in any order. The bands' bytes, in order, are the file. */
  void (*encode)(const HpFrame *frame, HpBand *band);
  /* Then called for each band in order, to append what depends on those before it. `checksum` is
   * carried from call to call. May be NULL. */
  void (*chain)(const HpFrame *frame, HpBand *band, guint32 *checksum);
} HpEncoder;

extern const HpEncoder hp_encoder_jpeg;
extern const HpEncoder hp_encoder_png;

static inline int hp_frame_get_pixel_size(const HpFrame *self)
{
  return (self->grey ? 1 : 3) + (self->has_alpha ? 1 : 0);
}

static inline gsize hp_frame_get_row_size(const HpFrame *self)
{
  return (gsize)self->width * hp_frame_get_pixel_size(self);
}

static inline gboolean hp_frame_ends_with(const HpFrame *self, const HpBand *band)
{
  return band->top + band->height == self->height;
}
