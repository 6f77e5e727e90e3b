#include "hp-commands.h"
#include "hp-gradient.h"
#include "hp-options.h"

#include <stdio.h>

static char *algorithm_option;
static char *saturation_option;
static char *value_option;
static char *amber_option;

static const GOptionEntry options[] = {
    HP_OPTION_ALGORITHM(algorithm_option),
    HP_OPTION_SATURATION(saturation_option),
    HP_OPTION_VALUE(value_option),
    HP_OPTION_AMBER(amber_option),
    {NULL},
};

static HpExit run(int n_operands, char **operands)
{
  g_autoptr(GError) error = NULL;
  const HpWheel *wheel = NULL;
  HpHsv hsv = {0, 1, 1};
  HpRgb amber = HP_AMBER_DEFAULT;

  if (!hp_option_read_wheel(algorithm_option, &wheel, &error) ||
      !hp_option_read_percent(saturation_option, "--saturation", &hsv.s, &error) ||
      !hp_option_read_percent(value_option, "--value", &hsv.v, &error) ||
      !hp_option_read_amber(amber_option, &amber, &error))
    return hp_cli_fail(HP_EXIT_USAGE, error);

  g_autofree char *css = hp_gradient_to_css(wheel, hsv, amber);
  puts(css);
  return HP_EXIT_OK;
}

const HpCommand hp_command_gradient = {
    .name = "gradient",
    .operands = "",
    .summary = N_("Print a wheel as a CSS gradient"),
    .example = "--algorithm oklch",
    .options = options,
    .describe = hp_option_describe_wheels,
    .run = run,
};
