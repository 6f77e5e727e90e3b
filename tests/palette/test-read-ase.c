#include "hp-test-read.h"

#include <math.h>

static GBytes *load(const char *name)
{
  g_autofree char *path = g_test_build_filename(G_TEST_DIST, "palette", "data", name, NULL);
  char *data = NULL;
  gsize size = 0;

  g_assert_true(g_file_get_contents(path, &data, &size, NULL));
  return g_bytes_new_take(data, size);
}

/* A file of one swatch, called "x". */
static void check_swatch(const char *model, const float *values, int count, const char *expected)
{
  static const char header[] = "ASEF\0\1\0\0\0\0\0\1\0\1\0\0\0";
  g_autoptr(GString) file = g_string_new_len(header, sizeof header - 1);

  g_string_append_c(file, (char)(12 + 4 * count));
  g_string_append_len(file, "\0\2\0x\0\0", 6);
  g_string_append(file, model);
  for (int i = 0; i < count; i++) {
    guint32 bits = 0;
    memcpy(&bits, &values[i], sizeof bits);
    bits = GUINT32_TO_BE(bits);
    g_string_append_len(file, (const char *)&bits, sizeof bits);
  }
  g_string_append_len(file, "\0\2", 2);
  hp_test_read("a", file->str, file->len, expected);
}

static void test_models(void)
{
  check_swatch("RGB ", (float[]){1, 0.5F, 0}, 3, "#ff8000 x");
  check_swatch("Gray", (float[]){0.2F}, 1, "#333333 x");
  check_swatch("LAB ", (float[]){0.5F, 0, 0}, 3, "#777777 x");
  check_swatch("LAB ", (float[]){0.5F, 127, 0}, 3, "#* x|! Colours outside sRGB * (“x”)");
  check_swatch("CMYK", (float[]){0, 1, 1, 0}, 4, "#ff0000 x|! CMYK * approximated * (“x”)");
}

static void test_bad_swatches(void)
{
  const char *invalid = "error: a: Block 1: The swatch “x” is not a valid *";

  check_swatch("RGB ", (float[]){255, 0, 0}, 3, invalid);
  check_swatch("RGB ", (float[]){0, NAN, 0}, 3, invalid);
  check_swatch("LAB ", (float[]){0.5F, INFINITY, 0}, 3, invalid);
  check_swatch("HSB ", (float[]){0, 0, 0}, 3, invalid);
  check_swatch("CMYK", (float[]){0, 0, 0}, 3, "error: a: Block 1: The data is damaged");
}

static void test_groups_and_truncation(void)
{
  g_autoptr(GBytes) bytes = load("groups.ase");
  gsize size = 0;
  const void *data = g_bytes_get_data(bytes, &size);

  hp_test_read("a", data, size,
               "#24ae85 Mint|#ff7e00|#24ae85 Lab mint|#000000 Ink|! CMYK *|! Groups were merged*");
  for (gsize length = strlen("ASEF"); length < size; length++)
    hp_test_read("a", data, length, "error: a: *The file is cut short");
}

static void test_sprite(void)
{
  g_autoptr(GBytes) bytes = load("sprite-not-swatches.ase");

  hp_test_read("a.ase", g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
               "error: a.ase: This is an Aseprite sprite*");
}

static void test_blocks_beyond_the_count(void)
{
  enum { COUNT_END = 12 };
  g_autoptr(GByteArray) file = g_bytes_unref_to_array(load("groups.ase"));

  file->data[COUNT_END - 1] = 2;
  hp_test_read("a", file->data, file->len, "#24ae85 Mint|#ff7e00|#24ae85 Lab mint|#000000 Ink|*");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/read-ase/models", test_models);
  g_test_add_func("/read-ase/bad-swatches", test_bad_swatches);
  g_test_add_func("/read-ase/groups-and-truncation", test_groups_and_truncation);
  g_test_add_func("/read-ase/sprite", test_sprite);
  g_test_add_func("/read-ase/blocks-beyond-the-count", test_blocks_beyond_the_count);
  return g_test_run();
}
