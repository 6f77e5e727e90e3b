#include "hp-image-save.h"

#include "hp-atomic-file.h"
#include "hp-encoder.h"
#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-parallel.h"

#include <string.h>

/* Enough that starting each band afresh costs little compression. */
#define BAND_PIXELS (128 * 1024)

/* Bands for each thread between two writes; several, so that uneven ones even out. */
#define BANDS_PER_THREAD 4

typedef struct {
  const HpPixels *pixels;
  HpAdjustment adjustment;
  const HpChannel *channel; /* NULL for colour */
  const HpEncoder *encoder;
  HpFrame frame;
  HpBand *bands; /* those being encoded */
  guint32 checksum;
} Writer;

static const HpEncoder *find_encoder(const char *path, GError **error)
{
  g_autofree char *lower = g_ascii_strdown(path, -1);

  if (g_str_has_suffix(lower, ".png"))
    return &hp_encoder_png;
  if (g_str_has_suffix(lower, ".jpg") || g_str_has_suffix(lower, ".jpeg"))
    return &hp_encoder_jpeg;

  g_autofree char *shown = g_filename_display_basename(path);
  (void)hp_fail(error, _("The name “%s” must end in .png, .jpg or .jpeg"), shown);
  return NULL;
}

gboolean hp_image_check_save_path(const char *path, GError **error)
{
  return find_encoder(path, error) != NULL;
}

char **hp_image_get_save_notices(const HpImage *self, const char *path)
{
  const HpEncoder *encoder = find_encoder(path, NULL);
  g_autoptr(GStrvBuilder) notices = g_strv_builder_new();

  if (encoder && !encoder->keeps_alpha && hp_image_has_alpha(self))
    g_strv_builder_add(notices, _("JPEG has no alpha, so transparent areas are saved over white"));
  if (hp_image_get_source_depth(self) > 8) {
    g_autofree char *notice = g_strdup_printf(_("This %d-bit image is saved with 8 bits a channel"),
                                              hp_image_get_source_depth(self));
    g_strv_builder_add(notices, notice);
  }
  return g_strv_builder_end(notices);
}

/* Copies a row as the frame's samples, which may be fewer. */
static void copy_samples(const HpPixels *row, const HpFrame *frame, guint8 *dst)
{
  int n_colors = frame->grey ? 1 : 3;
  gboolean keep_alpha = frame->has_alpha;
  gboolean over_white = row->n_channels == 4 && !keep_alpha;
  const guint8 *src = row->data;

  if (hp_frame_get_pixel_size(frame) == row->n_channels) {
    memcpy(dst, src, hp_frame_get_row_size(frame));
    return;
  }
  for (int x = 0; x < row->width; x++, src += row->n_channels) {
    for (int c = 0; c < n_colors; c++)
      *dst++ = over_white ? 255 - ((255 - src[c]) * src[3] + 127) / 255 : src[c];
    if (keep_alpha)
      *dst++ = src[3];
  }
}

static void encode_band(const Writer *self, HpBand *band)
{
  const HpPixels *pixels = self->pixels;
  gsize row_size = hp_frame_get_row_size(&self->frame);
  g_autofree guint8 *samples = g_malloc_n(band->height, row_size);
  g_autofree guint8 *scratch = g_malloc0_n(pixels->width, pixels->n_channels);
  const HpPixels row = {scratch, 0, pixels->width, 1, pixels->n_channels};

  for (int y = 0; y < band->height; y++) {
    HpPixels original = hp_pixels_rows(pixels, band->top + y, 1);

    hp_pixels_adjust(&original, &row, self->adjustment);
    if (self->channel)
      hp_pixels_split(&row, &row, *self->channel);
    copy_samples(&row, &self->frame, samples + y * row_size);
  }
  band->samples = samples;
  self->encoder->encode(&self->frame, band);
}

static void encode_bands(int first, int end, gpointer data)
{
  const Writer *self = data;

  for (int i = first; i < end; i++)
    encode_band(self, &self->bands[i]);
}

/* Encodes and writes the rows from `top` up to `end`. */
static gboolean write_rows(Writer *self, int top, int end, int band_height, HpAtomicFile *file,
                           GError **error)
{
  int n_bands = (end - top + band_height - 1) / band_height;
  g_autofree HpBand *bands = g_new(HpBand, n_bands);
  gboolean written = TRUE;

  for (int i = 0, y = top; i < n_bands; i++, y += band_height)
    bands[i] = (HpBand){y, MIN(band_height, end - y), .encoded = g_byte_array_new()};
  self->bands = bands;
  hp_parallel_for(n_bands, (gsize)band_height * self->frame.width, encode_bands, self);

  for (int i = 0; i < n_bands; i++) {
    g_autoptr(GByteArray) encoded = bands[i].encoded;

    if (self->encoder->chain)
      self->encoder->chain(&self->frame, &bands[i], &self->checksum);
    written = written && hp_atomic_file_write(file, encoded->data, encoded->len, error);
  }
  return written;
}

static gboolean save(const HpImage *image, HpAdjustment adjustment, const HpChannel *channel,
                     const char *path, const HpProgress *progress, GError **error)
{
  const HpPixels *pixels = hp_image_get_pixels(image);
  const HpEncoder *encoder = find_encoder(path, error);
  if (!encoder)
    return FALSE;
  if (MAX(pixels->width, pixels->height) > encoder->max_side)
    return hp_fail(error, _("%s cannot hold an image with more than %d pixels on a side"),
                   encoder->name, encoder->max_side);

  g_autoptr(HpAtomicFile) file = hp_atomic_file_open(path, error);
  if (!file)
    return FALSE;

  HpFrame frame = {pixels->width, pixels->height, .grey = channel != NULL,
                   .has_alpha = encoder->keeps_alpha && hp_image_has_alpha(image)};
  Writer writer = {pixels, adjustment, channel, encoder, frame};
  int band_height = (BAND_PIXELS / frame.width / encoder->band_unit + 1) * encoder->band_unit;
  int batch_height = band_height * BANDS_PER_THREAD * hp_parallel_get_threads();

  for (int top = 0; top < frame.height; top += batch_height) {
    int end = MIN(top + batch_height, frame.height);

    if (!write_rows(&writer, top, end, band_height, file, error) ||
        !hp_progress_report(progress, (double)end / frame.height, error))
      return FALSE;
  }
  return hp_atomic_file_commit(file, error);
}

gboolean hp_image_save_adjusted(const HpImage *self, HpAdjustment adjustment, const char *path,
                                const HpProgress *progress, GError **error)
{
  return save(self, adjustment, NULL, path, progress, error);
}

gboolean hp_image_save_channel(const HpImage *self, HpAdjustment adjustment, HpChannel channel,
                               const char *path, const HpProgress *progress, GError **error)
{
  return save(self, adjustment, &channel, path, progress, error);
}
