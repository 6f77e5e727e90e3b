#include "hp-install.h"

#include "hp-i18n.h"

#include <locale.h>

char *hp_install_get_program(void)
{
  return g_file_read_link("/proc/self/exe", NULL);
}

static char *beside_program(const char *relative)
{
  g_autofree char *program = hp_install_get_program();
  g_autofree char *folder = program ? g_path_get_dirname(program) : g_strdup(HP_BINDIR);

  return g_canonicalize_filename(relative, folder);
}

char *hp_install_relocate(const char *configured)
{
  g_auto(GStrv) from = g_strsplit(HP_BINDIR, "/", -1);
  g_auto(GStrv) to = g_strsplit(configured, "/", -1);
  g_autoptr(GString) relative = g_string_new(".");
  int shared = 0;

  while (from[shared] && g_strcmp0(from[shared], to[shared]) == 0)
    shared++;
  for (int i = shared; from[i]; i++)
    g_string_append(relative, "/..");
  for (int i = shared; to[i]; i++)
    g_string_append_printf(relative, "/%s", to[i]);
  return beside_program(relative->str);
}

void hp_install_init_locale(void)
{
  /* In a build folder the programs are at src/<part>/<name>. */
  g_autofree char *build_marker = beside_program("../../meson-info");
  g_autofree char *catalogues = g_file_test(build_marker, G_FILE_TEST_IS_DIR)
                                    ? beside_program("../../po")
                                    : hp_install_relocate(HP_LOCALEDIR);

  (void)setlocale(LC_ALL, "");
  bindtextdomain(GETTEXT_PACKAGE, catalogues);
  bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
  textdomain(GETTEXT_PACKAGE);
}
