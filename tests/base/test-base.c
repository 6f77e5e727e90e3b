#include "hp-atomic-file.h"
#include "hp-number.h"
#include "hp-string.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static void assert_written(double value, int decimals, const char *fixed, const char *trimmed)
{
  g_autoptr(GString) out = g_string_new(NULL);

  hp_number_append_fixed(out, value, decimals);
  g_assert_cmpstr(out->str, ==, fixed);
  hp_number_append(g_string_truncate(out, 0), value, decimals);
  g_assert_cmpstr(out->str, ==, trimmed);
}

static void test_write_numbers(void)
{
  assert_written(0.25, 6, "0.250000", "0.25");
  assert_written(100, 2, "100.00", "100");
  assert_written(-44.496, 1, "-44.5", "-44.5");
  assert_written(-0.004, 2, "0.00", "0");
  assert_written(0.9996, 3, "1.000", "1");
  assert_written(127.5, 0, "128", "128");
}

static void test_numbers_read_as_strtod_does(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  g_autoptr(GString) text = g_string_new(NULL);

  for (int i = 0; i < 20000; i++) {
    double exact = g_rand_double_range(random, -400, 400);
    int decimals = g_rand_int_range(random, 0, HP_NUMBER_MAX_DECIMALS + 1);
    double read = 0;

    hp_number_append(g_string_truncate(text, 0), exact, decimals);
    g_assert_true(hp_number_scan(text->str, &read) == text->str + text->len);
    g_assert_cmpfloat(read, ==, g_ascii_strtod(text->str, NULL));
    g_assert_cmpfloat(read, ==, hp_number_round(exact, decimals));
  }
}

/* Of every length, and with runs of zeros. printf() is the judge. */
static void test_exact_numbers(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(2);
  g_autoptr(GString) text = g_string_new(NULL);
  g_autoptr(GString) expected = g_string_new(NULL);

  for (int i = 0; i < 20000; i++) {
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    double units = 0;

    for (int n = g_rand_int_range(random, 0, 12); n > 0; n--)
      units = 10 * units + g_rand_boolean(random) * g_rand_int_range(random, 1, 10);

    int decimals = g_rand_int_range(random, 0, 10);
    double value = (i % 2 ? units : -units) / hp_powers_of_ten[decimals];
    g_autofree char *format = g_strdup_printf("%%.%df", decimals);
    char *end = strchr(g_ascii_formatd(digits, sizeof digits, format, units ? value : 0), '\0');

    while (decimals > 0 && end[-1] == '0')
      end--;
    g_string_append_len(expected, digits, end - digits - (end[-1] == '.'));
    hp_number_append_exact(text, value);
    g_assert_cmpuint(text->len, ==, expected->len);
  }
  g_assert_cmpstr(text->str, ==, expected->str);
}

static void test_refused_numbers(void)
{
  const char *texts[] = {"", "-", ".", "nan", "inf", "1e999", "0x10", "5 ", "1,5", "101", "-1"};

  for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_autoptr(GError) error = NULL;
    double value = 0;

    g_assert_false(hp_number_parse(texts[i], "S", 0, 100, &value, &error));
    g_assert_true(g_str_has_prefix(error->message, "S must be a number from 0 to 100"));
  }
}

static void test_one_line(void)
{
  g_autofree char *cleaned = hp_one_line("a\nb\033c\xff", -1, 10);
  g_autofree char *cut = hp_one_line("ééééé", -1, 3);

  g_assert_cmpstr(cleaned, ==, "a b c\uFFFD");
  g_assert_cmpstr(cut, ==, "ééé…");
}

static void assert_contents(const char *path, const char *expected)
{
  g_autofree char *contents = NULL;

  g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
  g_assert_cmpstr(contents, ==, expected);
}

static void test_atomic_file(void)
{
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  g_autofree char *path = g_build_filename(folder, "file", NULL);
  g_autofree char *link = g_build_filename(folder, "link", NULL);
  g_autoptr(GError) error = NULL;
  struct rlimit limit;
  GStatBuf status;

  g_assert_true(hp_atomic_file_save(path, "old", 3, NULL));
  g_assert_cmpint(g_chmod(path, 0640), ==, 0);
  g_assert_cmpint(symlink(path, link), ==, 0);
  g_assert_true(hp_atomic_file_save(link, "new", 3, NULL));
  g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
  g_assert_cmpint(g_stat(path, &status), ==, 0);
  g_assert_cmpint(status.st_mode & 0777, ==, 0640);
  assert_contents(path, "new");

  (void)signal(SIGXFSZ, SIG_IGN);
  getrlimit(RLIMIT_FSIZE, &limit);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, limit.rlim_max});
  gboolean saved = hp_atomic_file_save(path, "too long", 8, &error);
  setrlimit(RLIMIT_FSIZE, &limit);
  g_assert_false(saved);
  g_assert_nonnull(strstr(error->message, path));
  assert_contents(path, "new");

  /* Which fails if a temporary file was left. */
  g_assert_cmpint(g_unlink(path) | g_unlink(link) | g_rmdir(folder), ==, 0);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/number/write", test_write_numbers);
  g_test_add_func("/number/read", test_numbers_read_as_strtod_does);
  g_test_add_func("/number/exact-numbers", test_exact_numbers);
  g_test_add_func("/number/refused", test_refused_numbers);
  g_test_add_func("/text/one-line", test_one_line);
  g_test_add_func("/atomic-file", test_atomic_file);
  return g_test_run();
}
