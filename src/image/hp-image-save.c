#include "hp-image-save.h"

#include "hp-atomic-file.h"
#include "hp-encoder.h"
#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-parallel.h"

#include <errno.h>
#include <string.h>

/* Enough that starting each band afresh costs little compression. */
#define BAND_PIXELS (128 * 1024)

/* Bands for each thread between two writes; several, so that uneven ones even out. */
#define BANDS_PER_THREAD 4

typedef struct {
  const char *path;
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
  gsize scratch_size = (gsize)pixels->width * pixels->n_channels;
  g_autofree guint8 *samples = hp_band_realloc(band, NULL, band->height * row_size);
  g_autofree guint8 *scratch = hp_band_realloc(band, NULL, scratch_size);
  const HpPixels row = {scratch, 0, pixels->width, 1, pixels->n_channels};

  if (!samples || !scratch)
    return;
  memset(scratch, 0, scratch_size);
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

static gboolean fail_to_encode(const char *path, const HpFailure *failure, GError **error)
{
  g_autofree char *shown = g_filename_display_name(path);

  return hp_fail_to_write(error, G_FILE_ERROR_FAILED, shown,
                          failure->out_of_memory ? g_strerror(ENOMEM) : failure->detail);
}

static gboolean write_band(Writer *self, HpBand *band, HpAtomicFile *file, GError **error)
{
  if (self->encoder->chain)
    self->encoder->chain(&self->frame, band, &self->checksum);
  return hp_atomic_file_write(file, band->encoded, band->size, error);
}

/* Encodes and writes the rows from `top` up to `end`. */
static gboolean write_rows(Writer *self, int top, int end, int band_height, HpAtomicFile *file,
                           GError **error)
{
  int n_bands = (end - top + band_height - 1) / band_height;
  g_autofree HpBand *bands = g_new(HpBand, n_bands);
  const HpFailure *failure = NULL;
  gboolean written = TRUE;

  for (int i = 0, y = top; i < n_bands; i++, y += band_height)
    bands[i] = (HpBand){.top = y, .height = MIN(band_height, end - y)};
  self->bands = bands;
  hp_parallel_for(n_bands, (gsize)band_height * self->frame.width, encode_bands, self);

  for (int i = 0; i < n_bands; i++) {
    if (written && hp_failure_is_set(&bands[i].failure))
      failure = &bands[i].failure;
    written = written && !failure && write_band(self, &bands[i], file, error);
    g_free(bands[i].encoded);
  }
  /* The message waits for the memory that the bands held. */
  return failure ? fail_to_encode(self->path, failure, error) : written;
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
  Writer writer = {path, pixels, adjustment, channel, encoder, frame};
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
