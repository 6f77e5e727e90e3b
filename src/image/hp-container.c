#include "hp-container.h"

#include "hp-exif.h"

#include <string.h>

/* A little-endian number, which is 0 beyond the end of the file. */
static guint64 number_at(const guint8 *data, gsize size, gsize at, int n_bytes)
{
  return at + n_bytes <= size ? hp_read_uint(data + at, n_bytes, FALSE) : 0;
}

static HpContainer inspect_bmp(const guint8 *data, gsize size)
{
  return (HpContainer){.promised_size = number_at(data, size, 2, 4)};
}

/* A directory of 16-byte entries, each of which ends with a picture's size and offset. */
static HpContainer inspect_ico(const guint8 *data, gsize size)
{
  HpContainer found = {0};

  for (gsize i = 0; i < number_at(data, size, 4, 2); i++) {
    gsize entry = 6 + 16 * i;
    guint64 end = number_at(data, size, entry + 8, 4) + number_at(data, size, entry + 12, 4);

    found.promised_size = MAX(found.promised_size, end);
  }
  return found;
}

/* The header is text: the kind, width, height and, but for bitmaps, the greatest sample. */
static HpContainer inspect_pnm(const guint8 *data, gsize size)
{
  int n_fields = size > 1 && data[1] != '1' && data[1] != '4' ? 3 : 2;
  guint fields[3] = {0};
  gsize at = 2;

  for (guint *field = fields; field < fields + n_fields; field++) {
    for (gboolean comment = FALSE; at < size && (comment || !g_ascii_isdigit(data[at])); at++)
      comment = data[at] == '#' || (comment && data[at] != '\n');
    for (; at < size && g_ascii_isdigit(data[at]); at++)
      *field = 10 * *field + (data[at] - '0');
  }
  return (HpContainer){
      .width = fields[0], .height = fields[1], .depth = (int)g_bit_storage(fields[2])};
}

static HpContainer inspect_tga(const guint8 *data, gsize size)
{
  return (HpContainer){.width = number_at(data, size, 12, 2),
                       .height = number_at(data, size, 14, 2)};
}

/* libtiff multiplies RGB by its alpha, but leaves grey as it is stored. */
static HpContainer inspect_tiff(const guint8 *data, gsize size)
{
  enum { ASSOCIATED = 1, UNASSOCIATED = 2, RGB = 2 };
  int alpha = hp_exif_get(data, size, HP_EXIF_EXTRA_SAMPLES);
  gboolean is_rgb = hp_exif_get(data, size, HP_EXIF_PHOTOMETRIC) == RGB;

  return (HpContainer){.premultiplied = alpha == ASSOCIATED || (alpha == UNASSOCIATED && is_rgb)};
}

/* RIFF: after 12 bytes come chunks of a name, a size and contents padded to an even length. */
static HpContainer inspect_webp(const guint8 *data, gsize size)
{
  HpContainer found = {.promised_size = 8 + number_at(data, size, 4, 4)};

  for (gsize at = 12; at + 8 <= size;) {
    const guint8 *contents = data + at + 8;
    gsize length = MIN(number_at(data, size, at + 4, 4), size - at - 8);

    if (memcmp(data + at, "ICCP", 4) == 0) {
      found.profile = contents;
      found.profile_size = length;
    } else if (memcmp(data + at, "EXIF", 4) == 0) {
      found.orientation = hp_exif_get(contents, length, HP_EXIF_ORIENTATION);
    }
    at += 8 + length + length % 2;
  }
  return found;
}

HpContainer hp_container_inspect(const char *format, const guint8 *data, gsize size)
{
  static const struct {
    const char *format;
    HpContainer (*inspect)(const guint8 *data, gsize size);
  } inspectors[] = {
      {"bmp", inspect_bmp}, {"ico", inspect_ico},   {"pnm", inspect_pnm},
      {"tga", inspect_tga}, {"tiff", inspect_tiff}, {"webp", inspect_webp},
  };

  for (gsize i = 0; i < G_N_ELEMENTS(inspectors); i++)
    if (g_str_equal(format, inspectors[i].format))
      return inspectors[i].inspect(data, size);
  return (HpContainer){0};
}
