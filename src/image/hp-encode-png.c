/* zlib deflates each band on its own and flushes it to a byte boundary, so that the bands, an IDAT
 * chunk each, join into one stream. libpng can only deflate on one thread. */
#include "hp-encoder.h"

#include <stdlib.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

/* Higher levels take several times as long on photographs, to save a few percent. */
#define LEVEL 2
#define MEMORY_LEVEL 8
#define FLUSH_SIZE 16

/* Room in a band for what surrounds the deflated data, with the file's first and last chunks. */
#define FRAMING_SIZE 256

#define CHUNK_TYPE_SIZE 4

enum { COLOR_TYPE_RGB = 2, COLOR_TYPE_ALPHA = 4 };
enum { FILTER_SUB = 1, FILTER_PAETH = 4 };

static void append(HpBand *band, const void *data, gsize size)
{
  memcpy(band->encoded + band->size, data, size);
  band->size += size;
}

static void append_uint32(HpBand *band, guint32 value)
{
  guint32 stored = GUINT32_TO_BE(value);

  append(band, &stored, sizeof stored);
}

/* Returns where the chunk starts, for end_chunk(). */
static guint8 *begin_chunk(HpBand *band, const char *type)
{
  guint8 *start = band->encoded + band->size;

  append_uint32(band, 0);
  append(band, type, CHUNK_TYPE_SIZE);
  return start;
}

static void end_chunk(HpBand *band, guint8 *start)
{
  const guint8 *type = start + sizeof(guint32);
  gsize size = band->encoded + band->size - type;
  guint32 length = GUINT32_TO_BE(size - CHUNK_TYPE_SIZE);

  memcpy(start, &length, sizeof length);
  append_uint32(band, crc32(0, type, size));
}

static void append_chunk(HpBand *band, const char *type, const void *data, gsize size)
{
  guint8 *chunk = begin_chunk(band, type);

  append(band, data, size);
  end_chunk(band, chunk);
}

static void append_header(HpBand *band, const HpFrame *frame)
{
  static const guint8 signature[] = {0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  static const guint8 relative_colorimetric = 1;
  static const guint8 zlib_header[] = {0x78, 0x5e};
  guint8 color_type =
      (frame->grey ? 0 : COLOR_TYPE_RGB) | (frame->has_alpha ? COLOR_TYPE_ALPHA : 0);
  const guint8 format[] = {8, color_type, 0, 0, 0};

  append(band, signature, sizeof signature);

  guint8 *header = begin_chunk(band, "IHDR");
  append_uint32(band, frame->width);
  append_uint32(band, frame->height);
  append(band, format, sizeof format);
  end_chunk(band, header);

  append_chunk(band, "sRGB", &relative_colorimetric, 1);
  append_chunk(band, "IDAT", zlib_header, sizeof zlib_header);
}

static inline int paeth(int left, int above, int corner)
{
  int to_left = abs(above - corner);
  int to_above = abs(left - corner);
  int to_corner = abs(left + above - 2 * corner);
  int other = to_above <= to_corner ? above : corner;

  return to_left <= MIN(to_above, to_corner) ? left : other;
}

/* `above` is NULL for a band's first row, which may not depend on another band. */
static void filter_row(const guint8 *row, const guint8 *above, gsize size, gsize step,
                       guint8 *restrict out)
{
  *out++ = above ? FILTER_PAETH : FILTER_SUB;
  for (gsize i = 0; i < step; i++)
    out[i] = row[i] - (above ? above[i] : 0);
  if (above)
    for (gsize i = step; i < size; i++)
      out[i] = row[i] - paeth(row[i - step], above[i], above[i - step]);
  else
    for (gsize i = step; i < size; i++)
      out[i] = row[i] - row[i - step];
}

/* Makes the band's bytes from all the input of `stream`, and returns zlib's status. */
static int deflate_band(const HpFrame *frame, HpBand *band, z_stream *stream)
{
  gboolean last = hp_frame_ends_with(frame, band);
  gsize bound = deflateBound(stream, stream->avail_in) + FLUSH_SIZE;

  band->encoded = g_try_malloc(bound + FRAMING_SIZE);
  if (!band->encoded)
    return Z_MEM_ERROR;
  if (band->top == 0)
    append_header(band, frame);

  guint8 *chunk = begin_chunk(band, "IDAT");
  stream->next_out = band->encoded + band->size;
  stream->avail_out = bound;
  int status = deflate(stream, last ? Z_FINISH : Z_SYNC_FLUSH);
  if (status < Z_OK)
    return status;
  /* zlib counts it a success to have stopped for lack of room. */
  if (last ? status != Z_STREAM_END : stream->avail_out == 0)
    return Z_BUF_ERROR;

  band->size += stream->total_out;
  end_chunk(band, chunk);
  return Z_OK;
}

static void compress_band(const HpFrame *frame, HpBand *band, const guint8 *data, gsize size)
{
  z_stream stream = {.next_in = data, .avail_in = size};
  int status =
      deflateInit2(&stream, LEVEL, Z_DEFLATED, -MAX_WBITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY);

  if (status == Z_OK) {
    status = deflate_band(frame, band, &stream);
    deflateEnd(&stream);
  }
  if (status == Z_MEM_ERROR)
    band->failure.out_of_memory = TRUE;
  else if (status != Z_OK)
    g_strlcpy(band->failure.detail, zError(status), sizeof band->failure.detail);
}

static gsize get_filtered_size(const HpFrame *frame, const HpBand *band)
{
  return (1 + hp_frame_get_row_size(frame)) * band->height;
}

static void encode(const HpFrame *frame, HpBand *band)
{
  gsize row_size = hp_frame_get_row_size(frame);
  gsize size = get_filtered_size(frame, band);
  g_autofree guint8 *filtered = hp_band_realloc(band, NULL, size);

  if (!filtered)
    return;
  for (int y = 0; y < band->height; y++) {
    const guint8 *row = band->samples + y * row_size;

    filter_row(row, y > 0 ? row - row_size : NULL, row_size, hp_frame_get_pixel_size(frame),
               filtered + y * (1 + row_size));
  }
  band->checksum = adler32(adler32(0, NULL, 0), filtered, size);
  compress_band(frame, band, filtered, size);
}

static void chain(const HpFrame *frame, HpBand *band, guint32 *checksum)
{
  z_off_t size = (z_off_t)get_filtered_size(frame, band);

  *checksum = band->top == 0 ? band->checksum : adler32_combine(*checksum, band->checksum, size);
  if (hp_frame_ends_with(frame, band)) {
    guint32 stored = GUINT32_TO_BE(*checksum);

    append_chunk(band, "IDAT", &stored, sizeof stored);
    append_chunk(band, "IEND", "", 0);
  }
}

const HpEncoder hp_encoder_png = {
    .name = "PNG",
    .keeps_alpha = TRUE,
    .max_side = G_MAXINT,
    .band_unit = 1,
    .encode = encode,
    .chain = chain,
};
