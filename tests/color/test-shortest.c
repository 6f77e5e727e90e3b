#include "hp-estimate.h"
#include "hp-shortest-lab.h"
#include "hp-shortest.h"

static void assert_agree(const HpSpace *space, guint32 packed)
{
  double quick[HP_MAX_COMPONENTS] = {0};
  double plain[HP_MAX_COMPONENTS] = {0};

  g_assert_true(hp_shortest_lab_find(space, packed, quick));
  hp_shortest_find_plainly(space, packed, (HpRgb){0}, plain);
  for (int i = 0; i < 3; i++)
    if (quick[i] != plain[i])
      g_error("Number %d of #%06x is %.9g, not %.9g", i + 1, packed, quick[i], plain[i]);
}

/* With -m slow, every colour. */
static void test_quick_search(gconstpointer space)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);

  for (guint32 packed = 0; g_test_slow() && packed < 1 << 24; packed++)
    assert_agree(space, packed);
  /* Greys, and the edges of the cube that begin at black or end at white. */
  for (guint32 level = 0; level < 256; level++) {
    for (guint32 channels = 1; channels < 8; channels++) {
      guint32 packed = level * ((channels & 4) << 14 | (channels & 2) << 7 | (channels & 1));

      assert_agree(space, packed);
      assert_agree(space, packed ^ 0xffffff);
    }
  }
  /* Levels are narrowest, and hues least settled, in the dark. */
  for (int i = 0; i < 20000; i++) {
    assert_agree(space, g_rand_int(random) & 0xffffff);
    assert_agree(space, g_rand_int(random) & (i % 2 ? 0x7f7f7f : 0x0fff0f));
  }
}

static void test_estimates(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(2);

  g_assert_cmpfloat(hp_estimate_cbrt(0), ==, 0);
  for (int i = 0; i < 20000; i++) {
    double light = exp(g_rand_double_range(random, -12, 1));
    double x = g_rand_double_range(random, -1, 1);
    double y = g_rand_double_range(random, -1, 1);

    g_assert_cmpfloat_with_epsilon(hp_estimate_cbrt(light) / cbrt(light), 1, 1e-13);
    g_assert_cmpfloat_with_epsilon(hp_estimate_degrees(x, y), 180 + atan2(-y, -x) * 180 / G_PI,
                                   1e-12);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_data_func("/shortest/lab", &hp_space_lab, test_quick_search);
  g_test_add_data_func("/shortest/lch", &hp_space_lch, test_quick_search);
  g_test_add_data_func("/shortest/oklab", &hp_space_oklab, test_quick_search);
  g_test_add_data_func("/shortest/oklch", &hp_space_oklch, test_quick_search);
  g_test_add_func("/shortest/estimates", test_estimates);
  return g_test_run();
}
