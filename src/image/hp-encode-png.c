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

enum { COLOR_TYPE_RGB = 2, COLOR_TYPE_ALPHA = 4 };
enum { FILTER_SUB = 1, FILTER_PAETH = 4 };

static void append_uint32(GByteArray *out, guint32 value)
{
  guint32 stored = GUINT32_TO_BE(value);

  g_byte_array_append(out, (const guint8 *)&stored, sizeof stored);
}

static void append_chunk(GByteArray *out, const char *type, const void *data, guint size)
{
  append_uint32(out, size);
  guint start = out->len;
  g_byte_array_append(out, (const guint8 *)type, 4);
  g_byte_array_append(out, data, size);
  append_uint32(out, crc32(0, out->data + start, out->len - start));
}

static void append_header(GByteArray *out, const HpFrame *frame)
{
  static const guint8 signature[] = {0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  static const guint8 relative_colorimetric = 1;
  static const guint8 zlib_header[] = {0x78, 0x5e};
  guint8 color_type =
      (frame->grey ? 0 : COLOR_TYPE_RGB) | (frame->has_alpha ? COLOR_TYPE_ALPHA : 0);
  const guint8 format[] = {8, color_type, 0, 0, 0};
  g_autoptr(GByteArray) header = g_byte_array_new();

  append_uint32(header, frame->width);
  append_uint32(header, frame->height);
  g_byte_array_append(header, format, sizeof format);

  g_byte_array_append(out, signature, sizeof signature);
  append_chunk(out, "IHDR", header->data, header->len);
  append_chunk(out, "sRGB", &relative_colorimetric, 1);
  append_chunk(out, "IDAT", zlib_header, sizeof zlib_header);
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

static void append_deflated(GByteArray *out, const guint8 *data, gsize size, gboolean last)
{
  z_stream stream = {.next_in = data, .avail_in = size};

  if (deflateInit2(&stream, LEVEL, Z_DEFLATED, -MAX_WBITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY) !=
      Z_OK)
    g_error("zlib could not be started");

  gsize room = deflateBound(&stream, size) + FLUSH_SIZE;
  g_autofree guint8 *deflated = g_malloc(room);
  stream.next_out = deflated;
  stream.avail_out = room;
  deflate(&stream, last ? Z_FINISH : Z_SYNC_FLUSH);
  append_chunk(out, "IDAT", deflated, stream.total_out);
  deflateEnd(&stream);
}

static gsize get_filtered_size(const HpFrame *frame, const HpBand *band)
{
  return (1 + hp_frame_get_row_size(frame)) * band->height;
}

static void encode(const HpFrame *frame, HpBand *band)
{
  gsize row_size = hp_frame_get_row_size(frame);
  gsize size = get_filtered_size(frame, band);
  g_autofree guint8 *filtered = g_malloc(size);

  for (int y = 0; y < band->height; y++) {
    const guint8 *row = band->samples + y * row_size;

    filter_row(row, y > 0 ? row - row_size : NULL, row_size, hp_frame_get_pixel_size(frame),
               filtered + y * (1 + row_size));
  }
  band->checksum = adler32(adler32(0, NULL, 0), filtered, size);
  if (band->top == 0)
    append_header(band->encoded, frame);
  append_deflated(band->encoded, filtered, size, hp_frame_ends_with(frame, band));
}

static void chain(const HpFrame *frame, HpBand *band, guint32 *checksum)
{
  z_off_t size = (z_off_t)get_filtered_size(frame, band);

  *checksum = band->top == 0 ? band->checksum : adler32_combine(*checksum, band->checksum, size);
  if (hp_frame_ends_with(frame, band)) {
    guint32 stored = GUINT32_TO_BE(*checksum);

    append_chunk(band->encoded, "IDAT", &stored, sizeof stored);
    append_chunk(band->encoded, "IEND", "", 0);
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
