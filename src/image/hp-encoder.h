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

/* Plain data, as a thread that has run out of memory cannot make a message. */
typedef struct {
  gboolean out_of_memory;
  char detail[200]; /* a library's words for any other cause, or "" */
} HpFailure;

typedef struct {
  int top;
  int height;
  const guint8 *samples; /* rows without padding; only during encode() */
  guint8 *encoded;       /* for g_free(), also after a failure; starts as NULL */
  gsize size;            /* the bytes of it that are filled */
  HpFailure failure;     /* starts as zeros */
  guint32 checksum;      /* for the encoder's own use */
} HpBand;

typedef struct {
  const char *name;
  gboolean keeps_alpha;
  int max_side;
  int band_unit; /* every band but the last has a multiple of this many rows */
  /* Called from any thread, in any order. The bands' bytes, in order, are the file. It sets
   * the band's failure rather than end the program. */
  void (*encode)(const HpFrame *frame, HpBand *band);
  /* Then called for each band in order, to append what depends on those before it. `checksum` is
   * carried from call to call. It cannot fail, so encode() leaves it room. May be NULL. */
  void (*chain)(const HpFrame *frame, HpBand *band, guint32 *checksum);
} HpEncoder;

extern const HpEncoder hp_encoder_jpeg;
extern const HpEncoder hp_encoder_png;

static inline gboolean hp_failure_is_set(const HpFailure *self)
{
  return self->out_of_memory || *self->detail;
}

/* Like g_realloc(), but without memory it fails the band, leaves `block` and returns NULL. */
static inline gpointer hp_band_realloc(HpBand *self, gpointer block, gsize size)
{
  gpointer resized = g_try_realloc(block, size);

  if (!resized)
    self->failure.out_of_memory = TRUE;
  return resized;
}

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
