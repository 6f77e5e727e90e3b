/* libjpeg compresses each band as a file of its own, with a restart marker after every row of
 * blocks. Decoding starts afresh at such a marker, so the bands' scans can be joined into one. */
#include "hp-encoder.h"

#include <stdio.h>

#include <jpeglib.h>

#define QUALITY 92

/* Restart markers count from 0 to 7. With whole cycles in a band, each band starts from 0. */
#define RESTART_CYCLE 8

#define MARKER_SIZE 2
#define MARKER_FRAME 0xc0
#define MARKER_SCAN 0xda
#define FRAME_HEIGHT_OFFSET 5

#define GROWTH 65536

typedef struct {
  struct jpeg_destination_mgr manager;
  GByteArray *bytes;
} Destination;

static boolean grow_cb(j_compress_ptr info)
{
  Destination *self = (Destination *)info->dest;
  guint used = self->bytes->len;

  g_byte_array_set_size(self->bytes, used + GROWTH);
  self->manager.next_output_byte = self->bytes->data + used;
  self->manager.free_in_buffer = GROWTH;
  return TRUE;
}

static void start_cb(j_compress_ptr info)
{
  grow_cb(info);
}

static void finish_cb(j_compress_ptr info)
{
  Destination *self = (Destination *)info->dest;

  g_byte_array_set_size(self->bytes, self->bytes->len - self->manager.free_in_buffer);
}

/* The size has been checked and the output is memory, which leaves only running out of that. */
static void error_cb(j_common_ptr info)
{
  char detail[JMSG_LENGTH_MAX];

  info->err->format_message(info, detail);
  g_error("libjpeg: %s", detail);
}

static void compress(const HpFrame *frame, const HpBand *band)
{
  struct jpeg_error_mgr errors;
  struct jpeg_compress_struct info = {.err = jpeg_std_error(&errors)};
  Destination destination = {
      {.init_destination = start_cb, .empty_output_buffer = grow_cb, .term_destination = finish_cb},
      band->encoded,
  };

  errors.error_exit = error_cb;
  jpeg_create_compress(&info);
  info.dest = &destination.manager;
  info.image_width = frame->width;
  info.image_height = band->height;
  info.input_components = hp_frame_get_pixel_size(frame);
  info.in_color_space = frame->grey ? JCS_GRAYSCALE : JCS_RGB;
  jpeg_set_defaults(&info);
  jpeg_set_quality(&info, QUALITY, TRUE);
  /* Chroma at full resolution: colour is what the picture was adjusted for. */
  info.comp_info[0].h_samp_factor = 1;
  info.comp_info[0].v_samp_factor = 1;
  info.restart_in_rows = 1;

  jpeg_start_compress(&info, TRUE);
  for (int y = 0; y < band->height; y++) {
    JSAMPROW row = (JSAMPROW)band->samples + y * hp_frame_get_row_size(frame);
    jpeg_write_scanlines(&info, &row, 1);
  }
  jpeg_finish_compress(&info);
  jpeg_destroy_compress(&info);
}

static guint8 *skip_segment(guint8 *segment)
{
  return segment + MARKER_SIZE + (segment[2] << 8 | segment[3]);
}

static guint8 *find_segment(const GByteArray *file, guint8 marker)
{
  guint8 *segment = file->data + MARKER_SIZE;

  while (segment[1] != marker)
    segment = skip_segment(segment);
  return segment;
}

static void encode(const HpFrame *frame, HpBand *band)
{
  GByteArray *file = band->encoded;

  compress(frame, band);
  if (band->top == 0) {
    guint8 *height = find_segment(file, MARKER_FRAME) + FRAME_HEIGHT_OFFSET;

    height[0] = frame->height >> 8;
    height[1] = frame->height & 0xff;
  } else {
    g_byte_array_remove_range(file, 0, skip_segment(find_segment(file, MARKER_SCAN)) - file->data);
  }
  /* The end-of-image marker becomes the restart marker that is due. */
  if (!hp_frame_ends_with(frame, band))
    file->data[file->len - 1] = JPEG_RST0 + RESTART_CYCLE - 1;
}

const HpEncoder hp_encoder_jpeg = {
    .name = "JPEG",
    .max_side = JPEG_MAX_DIMENSION,
    .band_unit = RESTART_CYCLE * DCTSIZE,
    .encode = encode,
};
