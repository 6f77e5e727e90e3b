#include "hp-exif.h"

#include <string.h>

#define HEADER_SIZE 8
#define ENTRY_SIZE 12
#define TYPE_SHORT 3
#define TYPE_LONG 4

guint32 hp_read_uint(const guint8 *data, int n_bytes, gboolean big_endian)
{
  guint32 value = 0;

  for (int i = 0; i < n_bytes; i++)
    value = value << 8 | data[big_endian ? i : n_bytes - 1 - i];
  return value;
}

int hp_exif_get(const guint8 *data, gsize size, HpExifTag tag)
{
  static const char label[] = "Exif\0";

  if (size >= sizeof label && memcmp(data, label, sizeof label) == 0) {
    data += sizeof label;
    size -= sizeof label;
  }
  if (size < HEADER_SIZE || (memcmp(data, "MM\0*", 4) != 0 && memcmp(data, "II*\0", 4) != 0))
    return -1;

  gboolean big_endian = data[0] == 'M';
  gsize at = hp_read_uint(data + 4, 4, big_endian);
  if (at > size - 2)
    return -1;

  guint32 n_entries = hp_read_uint(data + at, 2, big_endian);
  for (at += 2; n_entries > 0 && size - at >= ENTRY_SIZE; n_entries--, at += ENTRY_SIZE) {
    const guint8 *entry = data + at;
    guint32 type = hp_read_uint(entry + 2, 2, big_endian);

    if (hp_read_uint(entry, 2, big_endian) == tag && (type == TYPE_SHORT || type == TYPE_LONG) &&
        hp_read_uint(entry + 4, 4, big_endian) == 1)
      return (int)(hp_read_uint(entry + 8, type == TYPE_SHORT ? 2 : 4, big_endian) & G_MAXINT);
  }
  return -1;
}
