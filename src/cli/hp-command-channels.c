#include "hp-commands.h"
#include "hp-error.h"
#include "hp-lines.h"
#include "hp-number.h"
#include "hp-options.h"
#include "hp-parse.h"

#include <math.h>

static char *algorithm_option;
static char *amber_option;

static const GOptionEntry options[] = {
    HP_OPTION_ALGORITHM(algorithm_option),
    /* Levels do not depend on it, but a script may pass one fixture's options to every command. */
    {"amber", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_FILENAME, &amber_option},
    {NULL},
};

static const HpWheel *wheel;

static gboolean append_levels(char **words, GString *out, GError **error)
{
  double degrees = 0;
  HpHsv hsv = {0};

  if (!hp_number_parse(words[0], "H", -G_MAXDOUBLE, G_MAXDOUBLE, &degrees, error) ||
      !hp_option_read_percent(words[1], "S", &hsv.s, error) ||
      !hp_option_read_percent(words[2], "V", &hsv.v, error))
    return FALSE;
  hsv.h = fmod(degrees, 360) / 360;

  HpLevels levels = hp_wheel_get_levels(wheel, hsv);
  for (int i = 0; i < wheel->n_emitters; i++) {
    if (i > 0)
      g_string_append_c(out, ' ');
    hp_number_append_fixed(out, levels.level[i], 6);
  }
  return TRUE;
}

static gboolean take_line(const char *text, gsize length, GString *out, const char **notice,
                          GError **error)
{
  g_autofree char *line = g_strndup(text, length);
  char *words[4] = {NULL};
  char *rest = NULL;
  int count = 0;

  /* Commas separate only where no semicolon or tab does, so that "0,5;…" is not read as two. */
  const char *separators = strpbrk(line, ";\t") ? " \t;" : " ,";
  if (length <= HP_PARSE_MAX_BYTES && strlen(line) == length)
    while (count < 4 && (words[count] = strtok_r(count == 0 ? line : NULL, separators, &rest)))
      count++;
  if (count != 3)
    return hp_fail(error, _("Expected three numbers: H S V"));
  return append_levels(words, out, error);
}

static HpExit run(int n_operands, char **operands)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GString) out = g_string_new(NULL);
  HpRgb amber;

  if (!hp_option_read_wheel(algorithm_option, &wheel, &error) ||
      !hp_option_read_amber(amber_option, &amber, &error))
    return hp_cli_fail(HP_EXIT_USAGE, error);
  if (n_operands == 0)
    return hp_lines_filter_input(take_line);
  if (n_operands != 3) {
    hp_cli_message("%s", _("Expected three numbers: H S V"));
    return HP_EXIT_USAGE;
  }
  if (!append_levels(operands, out, &error))
    return hp_cli_fail(HP_EXIT_INPUT, error);
  hp_cli_print(g_string_append_c(out, '\n'));
  return HP_EXIT_OK;
}

const HpCommand hp_command_channels = {
    .name = "channels",
    .operands = "[H S V]",
    .summary = N_("Print a wheel’s levels for a hue, saturation and value"),
    .example = "--algorithm squeezed-amber 45 100 100",
    .max_operands = 3,
    .options = options,
    .describe = hp_option_describe_wheels,
    .run = run,
};
