/* Branch-free scalar loops over a block of pixels, which the compiler turns into vector code as
 * wide as the target allows. The build defines HP_KERNEL as the target's name.
 *
 * Several short loops are a fifth quicker than one long one, whose chain of dependent instructions
 * is more than the processor can overlap. Memory is still read and written once. */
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

/* Pixels, and their HSV before its divisions: whole numbers, which floats hold exactly. */
typedef struct {
  _Alignas(64) guint32 words[BLOCK];
  float max[BLOCK];
  float chroma[BLOCK];
  float arc[BLOCK]; /* the hue in sixths, from -1 to 5, times the chroma */
} Block;

INLINE void analyse(Block *block)
{
  for (int i = 0; i < BLOCK; i++) {
    float r = level_of(block->words[i], 0);
    float g = level_of(block->words[i], 1);
    float b = level_of(block->words[i], 2);
    float max = greater(r, greater(g, b));
    float chroma = max - lesser(r, lesser(g, b));
    float near_red = g - b;
    float near_green = b - r + 2 * chroma;
    float near_blue = r - g + 4 * chroma;
    float not_red = g > b ? near_green : near_blue;

    block->max[i] = max;
    block->chroma[i] = chroma;
    block->arc[i] = max == r ? near_red : not_red;
  }
}

/* Keeping hue and channels in units of the old chroma leaves one division for the whole round
 * trip, and leaves every step of a null adjustment exact. */
INLINE void adjust(Block *block, HpKernelAdjustment by)
{
  _Alignas(64) float stretch[BLOCK]; /* the new chroma over the old */

  for (int i = 0; i < BLOCK; i++) {
    float c = block->chroma[i];
    float arc = block->arc[i] + by.sixths * c;
    float max = lesser(block->max[i] * by.value, 255);

    stretch[i] = max * by.saturation / greater(greater(c * by.saturation, block->max[i]), 1);
    block->arc[i] = arc > 6 * c ? arc - 6 * c : arc;
    block->max[i] = max;
  }
  for (int i = 0; i < BLOCK; i++) {
    float c = block->chroma[i];
    float arc = block->arc[i];
    float top = block->max[i] + 0.5f;
    /* How far each channel lies below the greatest. */
    float r = lesser(greater(2 * c - fabsf(arc - 3 * c), 0), c);
    float g = lesser(greater(fabsf(arc - 2 * c) - c, 0), c);
    float b = lesser(greater(fabsf(arc - 4 * c) - c, 0), c);

    block->words[i] = with_levels(block->words[i], top - r * stretch[i], top - g * stretch[i],
                                  top - b * stretch[i]);
  }
}

/* `numerator / denominator` to the nearest level, halves up. Both are small whole numbers, so a
 * float quotient cannot round across a level. Zero over zero is black. */
INLINE guint32 with_grey(guint32 pixel, float numerator, float denominator)
{
  float level = (2 * numerator + denominator) / greater(2 * denominator, 1);

  return with_levels(pixel, level, level, level);
}

INLINE void split(Block *block, HpChannel channel)
{
  for (int i = 0; i < BLOCK; i++) {
    float c = block->chroma[i];
    float arc = block->arc[i];

    if (channel == HP_CHANNEL_HUE)
      block->words[i] = with_grey(block->words[i], 255 * (arc < 0 ? arc + 6 * c : arc), 6 * c);
    else if (channel == HP_CHANNEL_SATURATION)
      block->words[i] = with_grey(block->words[i], 255 * c, block->max[i]);
    else
      block->words[i] = with_grey(block->words[i], block->max[i], 1);
  }
}

/* Reads a block from a row that has `rest` bytes left. Nothing beyond the row is touched. */
INLINE void load(Block *block, const guint8 *src, gsize rest, int n_channels)
{
  guint8 padded[4 * BLOCK];

  if (rest < (n_channels == 3 ? 3 * BLOCK + OVERREACH : 4 * BLOCK)) {
    memset(padded, 0, sizeof padded);
    src = memcpy(padded, src, rest);
  }
  if (n_channels == 3)
    spread_block(src, block->words);
  else
    memcpy(block->words, src, sizeof block->words);
  analyse(block);
}

INLINE void store(const Block *block, guint8 *dst, gsize rest, int n_channels)
{
  guint8 padded[4 * BLOCK];
  guint8 *whole = rest < (gsize)n_channels * BLOCK ? padded : dst;

  if (n_channels == 3)
    pack_block(block->words, whole);
  else
    memcpy(whole, block->words, sizeof block->words);
  if (whole == padded)
    memcpy(dst, padded, rest);
}

static void adjust_row(const guint8 *src, guint8 *dst, int width, int n_channels,
                       HpKernelAdjustment adjustment)
{
  gsize size = (gsize)width * n_channels;
  Block block;

  for (gsize at = 0; at < size; at += (gsize)n_channels * BLOCK) {
    load(&block, src + at, size - at, n_channels);
    adjust(&block, adjustment);
    store(&block, dst + at, size - at, n_channels);
  }
}

static void split_row(const guint8 *src, guint8 *dst, int width, int n_channels, HpChannel channel)
{
  gsize size = (gsize)width * n_channels;
  Block block;

  for (gsize at = 0; at < size; at += (gsize)n_channels * BLOCK) {
    load(&block, src + at, size - at, n_channels);
    split(&block, channel);
    store(&block, dst + at, size - at, n_channels);
  }
}

const HpKernel G_PASTE(hp_kernel_, HP_KERNEL) = {G_STRINGIFY(HP_KERNEL), adjust_row, split_row};
