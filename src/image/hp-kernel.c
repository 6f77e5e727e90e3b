/* Each pixel function is branch-free scalar code on one 32-bit word, which the compiler turns
 * into vector code as wide as the target allows. The build defines HP_KERNEL as its name. */
#include "hp-kernel.h"

#include <math.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

/* Pixels handled together, in the first-level cache. */
#define BLOCK 128

/* How many bytes past the end of an RGB block spread_block() may read. */
#define OVERREACH 16

#if defined(__SSE2__) && !defined(__SSSE3__)

/* With no byte shuffle to compile to, overlapping words are quicker. */
INLINE void spread_block(const guint8 *src, guint32 *words)
{
  for (int i = 0; i < BLOCK; i++)
    memcpy(words + i, src + 3 * i, 4);
}

INLINE void pack_block(const guint32 *words, guint8 *dst)
{
  for (int i = 0; i < BLOCK - 1; i++)
    memcpy(dst + 3 * i, words + i, 4);
  memcpy(dst + 3 * (BLOCK - 1), words + BLOCK - 1, 3);
}

#else

/* EACH_GROUP lists a shuffle's indices for every group of four pixels in a vector. */
#if defined(__AVX512BW__)
#define LANES 16
#define EACH_GROUP(indices) indices(0), indices(1), indices(2), indices(3)
#elif defined(__AVX2__)
#define LANES 8
#define EACH_GROUP(indices) indices(0), indices(1)
#else
#define LANES 4
#define EACH_GROUP(indices) indices(0)
#endif

typedef guint32 Words __attribute__((vector_size(4 * LANES)));
typedef guint8 Bytes __attribute__((vector_size(4 * LANES)));

/* Four RGB pixels fill three words. Moving whole words first leaves the bytes to move only
 * within 128 bits, which is all that one x86 instruction can do. */
#define SPREAD_WORDS(g) 3 * (g), 3 * (g) + 1, 3 * (g) + 2, 3 * (g) + 2
#define SPREAD_PIXEL(at) (at), (at) + 1, (at) + 2, (at) + 2
#define SPREAD_BYTES(g)                                                                            \
  SPREAD_PIXEL(16 * (g)), SPREAD_PIXEL(16 * (g) + 3), SPREAD_PIXEL(16 * (g) + 6),                  \
      SPREAD_PIXEL(16 * (g) + 9)
#define PACK_THREE(at) (at), (at) + 1, (at) + 2
#define PACK_BYTES(g)                                                                              \
  PACK_THREE(16 * (g)), PACK_THREE(16 * (g) + 4), PACK_THREE(16 * (g) + 8),                        \
      PACK_THREE(16 * (g) + 12), SPREAD_PIXEL(16 * (g))
#define PACK_WORDS(g) PACK_THREE(4 * (g))
#define UNUSED_WORD(g) (g)

INLINE void spread_block(const guint8 *src, guint32 *words)
{
  for (int i = 0; i < BLOCK; i += LANES) {
    Words packed;
    memcpy(&packed, src + 3 * i, sizeof packed);
    Bytes groups = (Bytes)__builtin_shufflevector(packed, packed, EACH_GROUP(SPREAD_WORDS));
    Bytes spread = __builtin_shufflevector(groups, groups, EACH_GROUP(SPREAD_BYTES));
    memcpy(words + i, &spread, sizeof spread);
  }
}

INLINE void pack_block(const guint32 *words, guint8 *dst)
{
  for (int i = 0; i < BLOCK; i += LANES) {
    Bytes spread;
    memcpy(&spread, words + i, sizeof spread);
    Words groups = (Words)__builtin_shufflevector(spread, spread, EACH_GROUP(PACK_BYTES));
    Words packed =
        __builtin_shufflevector(groups, groups, EACH_GROUP(PACK_WORDS), EACH_GROUP(UNUSED_WORD));
    /* The next store covers the unused words, but the last must stop at the block's end. */
    if (i + LANES < BLOCK)
      memcpy(dst + 3 * i, &packed, sizeof packed);
    else
      memcpy(dst + 3 * i, &packed, 3 * LANES);
  }
}

#endif

/* Where a channel lies in a word that was read from memory. */
#define SHIFT(channel) (G_BYTE_ORDER == G_LITTLE_ENDIAN ? 8 * (channel) : 24 - 8 * (channel))

INLINE float level_of(guint32 pixel, int channel)
{
  return (float)(int)(pixel >> SHIFT(channel) & 0xff);
}

/* Rounds down. */
INLINE guint32 with_levels(guint32 pixel, float r, float g, float b)
{
  return (pixel & 0xffu << SHIFT(3)) | (guint32)(int)r << SHIFT(0) | (guint32)(int)g << SHIFT(1) |
         (guint32)(int)b << SHIFT(2);
}

INLINE float lesser(float a, float b)
{
  return a < b ? a : b;
}

INLINE float greater(float a, float b)
{
  return a > b ? a : b;
}

/* HSV before its divisions, so every member is a whole number and exact. */
typedef struct {
  float max;
  float chroma;
  float arc; /* the hue in sixths, from -1 to 5, times the chroma */
} Hexcone;

INLINE Hexcone hexcone_of(guint32 pixel)
{
  float r = level_of(pixel, 0);
  float g = level_of(pixel, 1);
  float b = level_of(pixel, 2);
  float max = greater(r, greater(g, b));
  float chroma = max - lesser(r, lesser(g, b));
  float from_red = g - b;
  float from_green = b - r + 2 * chroma;
  float from_blue = r - g + 4 * chroma;

  return (Hexcone){max, chroma, max == r ? from_red : max == g ? from_green : from_blue};
}

/* Keeping hue and channels in units of the old chroma leaves one division for the whole round
 * trip, and leaves every step of a null adjustment exact. */
INLINE guint32 adjust_pixel(guint32 pixel, HpKernelAdjustment by)
{
  Hexcone in = hexcone_of(pixel);
  float c = in.chroma;
  float arc = in.arc + by.sixths * c;
  arc = arc > 6 * c ? arc - 6 * c : arc;

  /* The new chroma over the old. */
  float max = lesser(in.max * by.value, 255);
  float stretch = max * by.saturation / greater(greater(c * by.saturation, in.max), 1);

  /* How far each channel lies below the greatest. */
  float r = lesser(greater(2 * c - fabsf(arc - 3 * c), 0), c);
  float g = lesser(greater(fabsf(arc - 2 * c) - c, 0), c);
  float b = lesser(greater(fabsf(arc - 4 * c) - c, 0), c);
  float top = max + 0.5f;

  return with_levels(pixel, top - r * stretch, top - g * stretch, top - b * stretch);
}

/* `numerator / denominator` to the nearest level, halves up. Both are small whole numbers, so a
 * float quotient cannot round across a level. Zero over zero is black. */
INLINE guint32 grey_pixel(guint32 pixel, float numerator, float denominator)
{
  float level = (2 * numerator + denominator) / greater(2 * denominator, 1);

  return with_levels(pixel, level, level, level);
}

INLINE guint32 hue_pixel(guint32 pixel, HpKernelAdjustment unused)
{
  Hexcone in = hexcone_of(pixel);

  return grey_pixel(pixel, 255 * (in.arc < 0 ? in.arc + 6 * in.chroma : in.arc), 6 * in.chroma);
}

INLINE guint32 saturation_pixel(guint32 pixel, HpKernelAdjustment unused)
{
  Hexcone in = hexcone_of(pixel);

  return grey_pixel(pixel, 255 * in.chroma, in.max);
}

INLINE guint32 value_pixel(guint32 pixel, HpKernelAdjustment unused)
{
  float max = hexcone_of(pixel).max;

  return with_levels(pixel, max, max, max);
}

typedef guint32 (*PixelFunc)(guint32 pixel, HpKernelAdjustment by);

INLINE void map_block(const guint8 *src, guint8 *dst, int n_channels, PixelFunc func,
                      HpKernelAdjustment by)
{
  _Alignas(64) guint32 words[BLOCK];

  if (n_channels == 3)
    spread_block(src, words);
  else
    memcpy(words, src, sizeof words);

  for (int i = 0; i < BLOCK; i++)
    words[i] = func(words[i], by);

  if (n_channels == 3)
    pack_block(words, dst);
  else
    memcpy(dst, words, sizeof words);
}

INLINE void map_row(const guint8 *src, guint8 *dst, int width, int n_channels, PixelFunc func,
                    HpKernelAdjustment by)
{
  gsize size = (gsize)width * n_channels;
  gsize block_size = (gsize)BLOCK * n_channels;

  for (gsize at = 0; at < size; at += block_size) {
    if (size - at >= block_size + OVERREACH) {
      map_block(src + at, dst + at, n_channels, func, by);
    } else {
      /* The end of the row goes through a copy, so that nothing beyond it is touched. */
      guint8 padded[4 * BLOCK] = {0};
      gsize rest = MIN(size - at, block_size);

      memcpy(padded, src + at, rest);
      map_block(padded, padded, n_channels, func, by);
      memcpy(dst + at, padded, rest);
    }
  }
}

static void adjust_row(const guint8 *src, guint8 *dst, int width, int n_channels,
                       HpKernelAdjustment adjustment)
{
  map_row(src, dst, width, n_channels, adjust_pixel, adjustment);
}

static void split_row(const guint8 *src, guint8 *dst, int width, int n_channels, HpChannel channel)
{
  const HpKernelAdjustment unused = {0};

  switch (channel) {
  case HP_CHANNEL_HUE:
    map_row(src, dst, width, n_channels, hue_pixel, unused);
    break;
  case HP_CHANNEL_SATURATION:
    map_row(src, dst, width, n_channels, saturation_pixel, unused);
    break;
  case HP_CHANNEL_VALUE:
    map_row(src, dst, width, n_channels, value_pixel, unused);
    break;
  }
}

const HpKernel G_PASTE(hp_kernel_, HP_KERNEL) = {G_STRINGIFY(HP_KERNEL), adjust_row, split_row};
