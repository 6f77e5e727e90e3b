/* libjpeg compresses each band as a file of its own, with a restart marker after every row of
 * blocks. Decoding starts afresh at such a marker, so the bands' scans can be joined into one. */
#include "hp-encoder.h"

#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>

#define QUALITY 92

/* Restart markers count from 0 to 7. With whole cycles in a band, each band starts from 0. */
#define RESTART_CYCLE 8

#define MARKER_SIZE 2
#define MARKER_FRAME 0xc0
#define MARKER_SCAN 0xda
#define FRAME_HEIGHT_OFFSET 5

#define FIRST_CAPACITY 65536

typedef struct {
  struct jpeg_compress_struct info;
  struct jpeg_error_mgr errors;
  struct jpeg_destination_mgr destination;
  jmp_buf escape;
  HpBand *band;
  gsize capacity; /* of the band's bytes */
} Compressor;

static boolean grow_cb(j_compress_ptr info)
{
  Compressor *self = info->client_data;
  gsize used = self->capacity;

  self->capacity = MAX(2 * used, FIRST_CAPACITY);
  guint8 *grown = hp_band_realloc(self->band, self->band->encoded, self->capacity);
  if (!grown)
    longjmp(self->escape, 1);

  self->band->encoded = grown;
  self->destination.next_output_byte = grown + used;
  self->destination.free_in_buffer = self->capacity - used;
  return TRUE;
}

static void start_cb(j_compress_ptr info)
{
  grow_cb(info);
}

static void finish_cb(j_compress_ptr info)
{
  Compressor *self = info->client_data;

  self->band->size = self->capacity - self->destination.free_in_buffer;
}

static void error_cb(j_common_ptr info)
{
  Compressor *self = info->client_data;
  char detail[JMSG_LENGTH_MAX];

  info->err->format_message(info, detail);
  g_strlcpy(self->band->failure.detail, detail, sizeof self->band->failure.detail);
  longjmp(self->escape, 1);
}

/* libjpeg leaves by longjmp(), so nothing from here down may own memory. */
static gboolean write_band(Compressor *self, const HpFrame *frame)
{
  struct jpeg_compress_struct *info = &self->info;
  const HpBand *band = self->band;

  if (setjmp(self->escape))
    return FALSE;

  jpeg_create_compress(info);
  info->dest = &self->destination;
  info->image_width = frame->width;
  info->image_height = band->height;
  info->input_components = hp_frame_get_pixel_size(frame);
  info->in_color_space = frame->grey ? JCS_GRAYSCALE : JCS_RGB;
  jpeg_set_defaults(info);
  jpeg_set_quality(info, QUALITY, TRUE);
  /* Chroma at full resolution: colour is what the picture was adjusted for. */
  info->comp_info[0].h_samp_factor = 1;
  info->comp_info[0].v_samp_factor = 1;
  info->restart_in_rows = 1;

  jpeg_start_compress(info, TRUE);
  for (int y = 0; y < band->height; y++) {
    JSAMPROW row = (JSAMPROW)band->samples + y * hp_frame_get_row_size(frame);
    jpeg_write_scanlines(info, &row, 1);
  }
  jpeg_finish_compress(info);
  return TRUE;
}

static gboolean compress(const HpFrame *frame, HpBand *band)
{
  Compressor self = {
      .destination = {.init_destination = start_cb,
                      .empty_output_buffer = grow_cb,
                      .term_destination = finish_cb},
      .band = band,
  };

  self.info.client_data = &self;
  self.info.err = jpeg_std_error(&self.errors);
  self.errors.error_exit = error_cb;

  gboolean written = write_band(&self, frame);
  jpeg_destroy_compress(&self.info);
  return written;
}

static guint8 *skip_segment(guint8 *segment)
{
  return segment + MARKER_SIZE + (segment[2] << 8 | segment[3]);
}

static guint8 *find_segment(const HpBand *band, guint8 marker)
{
  guint8 *segment = band->encoded + MARKER_SIZE;

  while (segment[1] != marker)
    segment = skip_segment(segment);
  return segment;
}

static void encode(const HpFrame *frame, HpBand *band)
{
  if (!compress(frame, band))
    return;
  if (band->top == 0) {
    guint8 *height = find_segment(band, MARKER_FRAME) + FRAME_HEIGHT_OFFSET;

    height[0] = frame->height >> 8;
    height[1] = frame->height & 0xff;
  } else {
    const guint8 *scan = skip_segment(find_segment(band, MARKER_SCAN));

    band->size -= scan - band->encoded;
    memmove(band->encoded, scan, band->size);
  }
  /* The end-of-image marker becomes the restart marker that is due. */
  if (!hp_frame_ends_with(frame, band))
    band->encoded[band->size - 1] = JPEG_RST0 + RESTART_CYCLE - 1;
}

const HpEncoder hp_encoder_jpeg = {
    .name = "JPEG",
    .max_side = JPEG_MAX_DIMENSION,
    .band_unit = RESTART_CYCLE * DCTSIZE,
    .encode = encode,
};
