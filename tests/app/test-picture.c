#include "hp-extraction.h"
#include "hp-image-save.h"
#include "hp-test-models.h"

static HpWorkspace *workspace;
static HpPicture *picture;
static int n_questions;

static void held_up_cb(void)
{
  n_questions++;
}

/* A row of `n_colors` pixels, no two alike. */
static void write_picture(const char *name, int n_colors)
{
  HpPixels pixels = {g_malloc0_n(n_colors, 3), (gsize)n_colors * 3, n_colors, 1, 3};

  for (int x = 0; x < n_colors; x++)
    *hp_pixels_at(&pixels, x, 0) = 255 - 12 * x;

  g_autoptr(HpImage) image = hp_image_new_take(&pixels, 8, NULL);
  g_assert_true(hp_image_save_adjusted(image, HP_ADJUSTMENT_NONE, path_of(name), NULL, NULL));
}

static void open_picture(const char *name)
{
  hp_picture_open(picture, path_of(name), NULL);
  while (hp_picture_get_open_job(picture))
    g_main_context_iteration(NULL, TRUE);
}

static void save(const char *name, const HpChannel *channel)
{
  hp_picture_save(picture, path_of(name), channel);
  settle(workspace);
}

static void shift(double degrees)
{
  g_object_set(picture, "hue-shift", degrees, NULL);
}

static void assert_state(const char *name, const char *waiting, gboolean unsaved, int questions)
{
  g_assert_cmpstr(hp_picture_get_contents(picture)->name, ==, name);
  g_assert_cmpstr(hp_picture_get_waiting_name(picture), ==, waiting);
  g_assert_cmpint(hp_picture_is_unsaved(picture), ==, unsaved);
  g_assert_cmpint(n_questions, ==, questions);
}

static void run_with_picture(gconstpointer test)
{
  make_folder();
  workspace = open_workspace();
  picture = hp_workspace_get_picture(workspace);
  n_questions = 0;
  g_signal_connect(picture, "held-up", held_up_cb, NULL);
  write_picture("one.png", 1);
  write_picture("many.png", 20);
  open_picture("one.png");
  ((GTestFunc)test)();
  g_assert_finalize_object(settle(workspace));
  remove_folder();
}

static void test_what_counts_as_saved(void)
{
  assert_state("one.png", NULL, FALSE, 0);
  shift(30);
  save("hue.png", &(HpChannel){HP_CHANNEL_HUE});
  save("missing/out.png", NULL);
  g_assert_true(hp_picture_is_unsaved(picture));
  save("out.png", NULL);
  g_assert_false(hp_picture_is_unsaved(picture));
  shift(0);
  g_assert_false(hp_picture_is_unsaved(picture));

  shift(40);
  hp_picture_save(picture, path_of("out.png"), NULL);
  shift(50);
  settle(workspace);
  g_assert_true(hp_picture_is_unsaved(picture));
  shift(40);
  open_picture("many.png");
  shift(40);
  assert_state("many.png", NULL, TRUE, 0);
}

static void test_a_late_save_does_not_count_for_the_next(void)
{
  shift(30);
  open_picture("many.png");
  hp_picture_save(picture, path_of("out.png"), NULL);
  hp_picture_reset_adjustment(picture);
  shift(30);
  settle(workspace);
  assert_state("many.png", NULL, TRUE, 1);
}

static void test_another_picture_waits(void)
{
  shift(30);
  put(path_of("bad.png"), "no image");
  open_picture("bad.png");
  assert_state("one.png", NULL, TRUE, 0);

  open_picture("many.png");
  assert_state("one.png", "many.png", TRUE, 1);
  save("missing/out.png", NULL);
  assert_state("one.png", NULL, TRUE, 1);

  open_picture("many.png");
  save("out.png", NULL);
  assert_state("many.png", NULL, FALSE, 2);

  shift(30);
  open_picture("one.png");
  hp_picture_reset_adjustment(picture);
  assert_state("one.png", NULL, FALSE, 3);
}

/* Whichever of the two ends first. */
static void test_a_save_under_way_raises_no_question(void)
{
  shift(30);
  hp_picture_save(picture, path_of("out.png"), NULL);
  open_picture("many.png");
  settle(workspace);
  assert_state("many.png", NULL, FALSE, 0);
}

static void wait_for_colors(HpExtraction *extraction, int count, HpValue *colors)
{
  while (hp_extraction_get_colors(extraction, colors) != count)
    g_main_context_iteration(NULL, TRUE);
}

static void test_main_colors(void)
{
  GSettings *settings = hp_workspace_get_settings(workspace);
  g_autoptr(HpExtraction) extraction = hp_extraction_new(workspace);
  HpValue colors[HP_EXTRACTION_MAX];

  g_assert_cmpint(hp_extraction_get_colors(extraction, colors), ==, 0);
  wait_for_colors(extraction, 1, colors);
  shift(120);
  hp_extraction_get_colors(extraction, colors);
  g_assert_cmphex(hp_color_pack(hp_value_to_srgb(colors)), ==, 0x00ff00ff);

  shift(0);
  open_picture("many.png");
  wait_for_colors(extraction, 8, colors);
  for (int count = 9; count <= HP_EXTRACTION_MAX; count++)
    g_assert_true(g_settings_set_int(settings, "main-colors", count));
  g_assert_cmpint(hp_extraction_get_colors(extraction, colors), ==, 8);
  wait_for_colors(extraction, HP_EXTRACTION_MAX, colors);
}

int main(int argc, char **argv)
{
  init_tests(&argc, &argv);
  g_test_add_data_func("/picture/saved", test_what_counts_as_saved, run_with_picture);
  g_test_add_data_func("/picture/late-save", test_a_late_save_does_not_count_for_the_next,
                       run_with_picture);
  g_test_add_data_func("/picture/waiting", test_another_picture_waits, run_with_picture);
  g_test_add_data_func("/picture/save-under-way", test_a_save_under_way_raises_no_question,
                       run_with_picture);
  g_test_add_data_func("/picture/main-colors", test_main_colors, run_with_picture);
  return g_test_run();
}
