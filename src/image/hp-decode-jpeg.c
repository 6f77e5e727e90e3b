/* JPEG goes straight to libjpeg, the library behind GdkPixbuf's loader. That loader reports
 * success for cut-short and corrupt data, flattens CMYK before a profile can be applied, and
 * renders a progressive file anew after every scan. */
#include "hp-decoder.h"

#include "hp-exif.h"
#include "hp-memory.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

#include <jpeglib.h>

#include <jerror.h>

/* Block smoothing looks two rows of blocks back, and upsampling one more. */
#define BLOCK_ROWS_IN_USE 4

typedef struct {
  struct jpeg_decompress_struct info;
  struct jpeg_error_mgr errors;
  struct jpeg_source_mgr source;
  jmp_buf escape;
  HpDecoder *decoder;
  jvirt_barray_ptr *coefficients; /* of a file with several scans, else NULL */
  JDIMENSION discarded[MAX_COMPONENTS];
} Reader;

static void error_cb(j_common_ptr info)
{
  Reader *self = info->client_data;
  char detail[JMSG_LENGTH_MAX];

  info->err->format_message(info, detail);
  hp_decoder_fail_damaged(self->decoder, detail);
  longjmp(self->escape, 1);
}

/* Some cameras pad a scan with zeros. Coded data has two in a row next to never. */
static gboolean skipped_padding(const Reader *self)
{
  const guint8 *end = self->source.next_input_byte;

  return end - self->decoder->chunk >= 2 && end[-1] == 0 && end[-2] == 0;
}

/* libjpeg only warns of damage, and makes up the pixels. */
static void message_cb(j_common_ptr info, int level)
{
  Reader *self = info->client_data;

  if (level >= 0)
    return;
  switch (info->err->msg_code) {
  case JWRN_BOGUS_ICC:
    self->decoder->profile = g_bytes_new(NULL, 0);
    return;
  case JWRN_ADOBE_XFORM:
  case JWRN_JFIF_MAJOR:
  case JWRN_NOT_SEQUENTIAL:
    return; /* quirks of sound files' headers */
  case JWRN_EXTRANEOUS_DATA:
    /* Data left over after a scan shows that decoding lost its place. */
    if (self->info.input_scan_number == 0 || skipped_padding(self))
      return;
    break;
  default:
    break;
  }
  error_cb(info);
}

static void do_nothing_cb(j_decompress_ptr info)
{
}

static void take_chunk(Reader *self)
{
  self->source.next_input_byte = self->decoder->chunk;
  self->source.bytes_in_buffer = self->decoder->chunk_size;
}

static boolean fill_cb(j_decompress_ptr info)
{
  Reader *self = info->client_data;

  if (!hp_decoder_read_more(self->decoder))
    longjmp(self->escape, 1);
  take_chunk(self);
  return TRUE;
}

static void skip_cb(j_decompress_ptr info, long count)
{
  gsize rest = MAX(count, 0);

  while (rest > info->src->bytes_in_buffer) {
    rest -= info->src->bytes_in_buffer;
    fill_cb(info);
  }
  info->src->next_input_byte += rest;
  info->src->bytes_in_buffer -= rest;
}

static void read_metadata(Reader *self)
{
  HpDecoder *decoder = self->decoder;
  JOCTET *profile = NULL;
  unsigned int size = 0;

  if (jpeg_read_icc_profile(&self->info, &profile, &size))
    decoder->profile = g_bytes_new_with_free_func(profile, size, free, profile);
  for (jpeg_saved_marker_ptr marker = self->info.marker_list; marker; marker = marker->next)
    if (marker->marker == JPEG_APP0 + 1 && decoder->orientation <= 0)
      decoder->orientation = hp_exif_get(marker->data, marker->data_length, HP_EXIF_ORIENTATION);
}

static HpModel choose_model(struct jpeg_decompress_struct *info)
{
  if (info->out_color_space == JCS_GRAYSCALE)
    return HP_MODEL_GREY;
  if (info->out_color_space == JCS_CMYK)
    return info->saw_Adobe_marker ? HP_MODEL_INVERTED_CMYK : HP_MODEL_CMYK;
  /* Asking for RGB makes libjpeg refuse a colour space that it does not know. */
  info->out_color_space = JCS_RGB;
  return HP_MODEL_RGB;
}

static gboolean read_all_scans(Reader *self)
{
  while (jpeg_consume_input(&self->info) != JPEG_REACHED_EOI)
    if (!hp_decoder_poll(self->decoder))
      return FALSE;
  self->coefficients = jpeg_read_coefficients(&self->info);
  jpeg_start_output(&self->info, self->info.input_scan_number);
  return TRUE;
}

/* The coefficients of a progressive file take up to twice the memory of its pixels. Giving them
 * up as the pixels arrive means that the two never add up. */
static void discard_used_coefficients(Reader *self)
{
  struct jpeg_decompress_struct *info = &self->info;

  for (int c = 0; c < info->num_components; c++) {
    const jpeg_component_info *component = &info->comp_info[c];
    JDIMENSION *row = &self->discarded[c];

    for (; *row / component->v_samp_factor + BLOCK_ROWS_IN_USE < info->output_iMCU_row; ++*row) {
      JBLOCKARRAY blocks =
          info->mem->access_virt_barray((j_common_ptr)info, self->coefficients[c], *row, 1, FALSE);
      hp_memory_discard(blocks[0], component->width_in_blocks * sizeof(JBLOCK));
    }
  }
}

static gboolean read_rows(Reader *self)
{
  struct jpeg_decompress_struct *info = &self->info;
  gsize stride = (gsize)info->output_width * info->output_components;
  int band_height = hp_decoder_get_band_height(self->decoder);
  guint8 *band = hp_decoder_alloc_band(self->decoder, band_height);

  if (!band)
    return FALSE;
  while (info->output_scanline < info->output_height) {
    int n_rows = 0;

    while (n_rows < band_height && info->output_scanline < info->output_height)
      n_rows += (int)jpeg_read_scanlines(info, &(JSAMPROW){band + n_rows * stride}, 1);
    if (self->coefficients)
      discard_used_coefficients(self);
    if (!hp_decoder_put_rows(self->decoder, band, stride, n_rows))
      return FALSE;
  }
  return TRUE;
}

/* libjpeg leaves by longjmp(), so nothing from here down may own memory. */
static gboolean read_image(Reader *self)
{
  struct jpeg_decompress_struct *info = &self->info;

  if (setjmp(self->escape))
    return FALSE;

  jpeg_create_decompress(info);
  info->src = &self->source;
  jpeg_save_markers(info, JPEG_APP0 + 1, G_MAXUINT16);
  jpeg_save_markers(info, JPEG_APP0 + 2, G_MAXUINT16);
  jpeg_read_header(info, TRUE);
  read_metadata(self);
  if (!hp_decoder_begin(self->decoder, info->image_width, info->image_height,
                        (HpLayout){choose_model(info)}))
    return FALSE;

  info->buffered_image = jpeg_has_multiple_scans(info);
  jpeg_start_decompress(info);
  if ((info->buffered_image && !read_all_scans(self)) || !read_rows(self))
    return FALSE;
  if (info->buffered_image)
    jpeg_finish_output(info);
  jpeg_finish_decompress(info);
  return TRUE;
}

gboolean hp_decode_jpeg(HpDecoder *decoder)
{
  Reader self = {
      .source = {.init_source = do_nothing_cb,
                 .fill_input_buffer = fill_cb,
                 .skip_input_data = skip_cb,
                 .resync_to_restart = jpeg_resync_to_restart,
                 .term_source = do_nothing_cb},
      .decoder = decoder,
  };

  self.info.client_data = &self;
  self.info.err = jpeg_std_error(&self.errors);
  self.errors.error_exit = error_cb;
  self.errors.emit_message = message_cb;
  take_chunk(&self);

  gboolean done = read_image(&self);
  jpeg_destroy_decompress(&self.info);
  return done;
}
