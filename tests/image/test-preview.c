#include "hp-preview.h"

#define SIDE 12

/* Draws one colour all over, and gives the pixel at (x, y). */
static guint32 draw(guint32 rgba, HpAspect aspect, int x, int y)
{
  guint32 source[SIDE * SIDE];
  guint32 out[SIDE][SIDE + 1] = {0};

  for (int i = 0; i < SIDE * SIDE; i++)
    source[i] = GUINT32_TO_BE(rgba);
  hp_preview_draw(&(HpPixels){(guint8 *)source, 4 * SIDE, SIDE, SIDE, 4}, (rgba & 0xff) != 0xff,
                  aspect, (HpAdjustment){1 / 3.0, 1, 0.5}, (guint8 *)out, sizeof *out);
  g_assert_cmphex(source[0], ==, GUINT32_TO_BE(rgba));
  g_assert_cmphex(out[y][SIDE], ==, 0);
  return out[y][x];
}

static void test_aspects(void)
{
  const guint32 expected[HP_N_ASPECTS] = {0xffc80000, 0xff006400, 0xff555555, 0xffffffff,
                                          0xff646464};

  for (int aspect = 0; aspect < HP_N_ASPECTS; aspect++)
    g_assert_cmphex(draw(0xc80000ff, aspect, SIDE - 1, SIDE - 1), ==, expected[aspect]);
}

static void test_checkers(void)
{
  g_assert_cmphex(draw(0x12345600, HP_ASPECT_ORIGINAL, 0, 0), ==, 0xffebebeb);
  g_assert_cmphex(draw(0x12345600, HP_ASPECT_ORIGINAL, 0, 8), ==, 0xffadadad);
  g_assert_cmphex(draw(0xff000033, HP_ASPECT_ORIGINAL, 8, 8), ==, 0xffefbcbc);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/preview/aspects", test_aspects);
  g_test_add_func("/preview/checkers", test_checkers);
  return g_test_run();
}
