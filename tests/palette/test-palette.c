#include "hp-palette-file.h"
#include "hp-test.h"

static HpPalette *create_palette(void)
{
  HpPalette *palette = hp_palette_new("Shore");

  hp_palette_append(palette, plain(0x24ae85ff), "Mint");
  hp_palette_append(palette, plain(0xff7e0080), NULL);
  hp_palette_append(palette, plain(0x000000ff), "Ink");
  return palette;
}

static void assert_lines(const HpPalette *palette, const char *expected)
{
  g_autoptr(GString) lines = g_string_new(NULL);

  for (guint i = 0; i < hp_palette_get_length(palette); i++)
    hp_swatch_append_line(hp_palette_get_swatch(palette, i), lines);
  g_assert_cmpstr(lines->str, ==, expected);
}

static void test_copy_is_independent(void)
{
  g_autoptr(HpPalette) original = create_palette();
  g_autoptr(HpPalette) copy = hp_palette_copy(original);

  g_assert_true(hp_palette_equal(original, copy));
  g_assert_true(hp_palette_get_swatch(copy, 0)->name == hp_palette_get_swatch(original, 0)->name);

  hp_palette_set_swatch_name(copy, 0, "Sea");
  g_assert_false(hp_palette_equal(original, copy));
  hp_palette_set_swatch_color(copy, 1, plain(0x010203ff));
  hp_palette_remove(copy, 2);
  assert_lines(original, "#24ae85\tMint\n#ff7e0080\n#000000\tInk\n");

  g_clear_pointer(&original, hp_palette_unref);
  assert_lines(copy, "#24ae85\tSea\n#010203\n");
}

static void test_pick(void)
{
  g_autoptr(HpPalette) palette = create_palette();
  g_autoptr(HpPalette) turned = hp_palette_pick(palette, (guint[]){1, 2, 0}, 3);
  g_autoptr(HpPalette) part = hp_palette_pick(turned, (guint[]){1, 0}, 2);

  assert_lines(turned, "#ff7e0080\n#000000\tInk\n#24ae85\tMint\n");
  assert_lines(part, "#000000\tInk\n#ff7e0080\n");
}

static void test_names_are_valid(void)
{
  g_autoptr(HpPalette) palette = hp_palette_new(NULL);

  g_assert_cmpstr(hp_palette_get_name(palette), ==, "");
  hp_palette_set_name(palette, "a\xff");
  hp_palette_set_name(palette, hp_palette_get_name(palette));
  g_assert_cmpstr(hp_palette_get_name(palette), ==, "a\uFFFD");
}

static void test_line_has_no_controls(void)
{
  g_autoptr(HpPalette) palette = hp_palette_new(NULL);

  hp_palette_append(palette, plain(0xff),
                    "a\nb\033[2Jc\xc2\x9b"
                    "d\u2028é\t");
  assert_lines(palette, "#000000\ta b [2Jc d é \n");
}

static void test_format_for_path(void)
{
  g_autoptr(GError) error = NULL;

  g_assert_cmpstr(hp_palette_format_for_path("a.css/B.GPL")->extension, ==, "gpl");
  g_assert_null(hp_palette_format_for_path("a.css/gpl"));
  g_assert_nonnull(hp_palette_format_for_path("a.pal"));
  g_assert_true(hp_palette_format_for_path(".Xresources") == hp_palette_format_for_path("a.yml"));
  g_assert_cmpstr(hp_palette_format_for_path("a.scss")->extension, ==, "css");
  g_assert_null(hp_palette_format_for_output("a.scss", NULL));
  g_assert_null(hp_palette_format_for_output("a.pal", &error));
  g_assert_true(g_str_has_suffix(error->message, ".gpl, .ase, .hex, .json, .csv, .css"));
}

static char *suggest(const char *name)
{
  g_autoptr(HpPalette) palette = hp_palette_new(name);

  return hp_palette_suggest_file_name(palette, hp_palette_format_for_path(".gpl"));
}

static void test_suggested_file_name(void)
{
  static const char *const cases[][2] = {
      {"Ambre doré", "Ambre doré.gpl"},
      {"../../etc/passwd", "etc-passwd.gpl"},
      {"C:\\a\nb ", "C--a b.gpl"},
      {"--help", "help.gpl"},
      {"..", "Palette.gpl"},
      {"", "Palette.gpl"},
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *name = suggest(cases[i][0]);
    g_assert_cmpstr(name, ==, cases[i][1]);
  }

  g_autoptr(GString) long_name = g_string_new("a");
  for (int i = 0; i < 200; i++)
    g_string_append(long_name, "色");
  g_autofree char *name = suggest(long_name->str);
  g_assert_true(g_utf8_validate(name, -1, NULL));
  g_assert_cmpuint(strlen(name), ==, 122);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/palette/copy-is-independent", test_copy_is_independent);
  g_test_add_func("/palette/pick", test_pick);
  g_test_add_func("/palette/names-are-valid", test_names_are_valid);
  g_test_add_func("/palette/line-has-no-controls", test_line_has_no_controls);
  g_test_add_func("/palette/format-for-path", test_format_for_path);
  g_test_add_func("/palette/suggested-file-name", test_suggested_file_name);
  return g_test_run();
}
