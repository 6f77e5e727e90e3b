#include "hp-commands.h"
#include "hp-error.h"
#include "hp-figure.h"
#include "hp-options.h"

static char **algorithm_options;
static char *saturation_option;
static char *value_option;
static char *lightness_option;
static char *measure_option;
static char *hue_axis_option;
static char *amber_option;
static char *output_option;

static const GOptionEntry options[] = {
    {"algorithm", 'a', 0, G_OPTION_ARG_FILENAME_ARRAY, &algorithm_options,
     N_("A wheel to show; repeat it for more"), "NAME"},
    HP_OPTION_SATURATION(saturation_option),
    HP_OPTION_VALUE(value_option),
    HP_OPTION("lightness", 0, lightness_option, N_("The plane’s lightness in percent (default 50)"),
              "L"),
    HP_OPTION("measure", 0, measure_option, N_("How brightness is measured"),
              "luminance|luma|power"),
    HP_OPTION("hue-axis", 0, hue_axis_option, N_("What the hue axis reads in"),
              "degrees|turns|byte"),
    HP_OPTION_AMBER(amber_option),
    HP_OPTION("output", 'o', output_option, N_("The file to write"), "FILE.png|svg|pdf"),
    {NULL},
};

static gboolean read_comparison(HpComparison *comparison, GError **error)
{
  if (algorithm_options)
    comparison->n_wheels = 0;
  for (char **name = algorithm_options; name && *name; name++) {
    const HpWheel *wheel = hp_wheel_find(*name, error);
    if (!wheel)
      return FALSE;
    hp_comparison_add_wheel(comparison, wheel);
  }

  if (measure_option)
    comparison->measure = hp_measure_find(measure_option, error);
  if (hue_axis_option && comparison->measure)
    comparison->unit = hp_hue_unit_find(hue_axis_option, error);
  return comparison->measure && comparison->unit &&
         hp_option_read_percent(saturation_option, "--saturation", &comparison->hsv.s, error) &&
         hp_option_read_percent(value_option, "--value", &comparison->hsv.v, error) &&
         hp_option_read_amber(amber_option, &comparison->amber, error);
}

static gboolean read_options(HpFigure *figure, GError **error)
{
  if (!read_comparison(&figure->comparison, error) ||
      !hp_option_read_percent(lightness_option, "--lightness", &figure->lightness, error))
    return FALSE;
  if (!output_option)
    return hp_fail(error, _("Name the file to write with -o"));
  return hp_figure_format_find(output_option, error) != NULL;
}

static HpExit run(int n_operands, char **operands)
{
  g_autoptr(GError) error = NULL;
  HpFigure figure = {hp_figure_kind_find(operands[0], &error), hp_comparison_get_default(), 0.5};

  if (!figure.kind || !read_options(&figure, &error))
    return hp_cli_fail(HP_EXIT_USAGE, error);
  if (!hp_figure_save(&figure, output_option, &error))
    return hp_cli_fail(HP_EXIT_INPUT, error);
  return HP_EXIT_OK;
}

const HpCommand hp_command_plot = {
    .name = "plot",
    .operands = "curves|brightness|plane",
    .summary = N_("Draw a chart as PNG, SVG or PDF"),
    .example = "brightness --algorithm standard --algorithm sine -o bands.svg",
    .min_operands = 1,
    .max_operands = 1,
    .options = options,
    .describe = hp_option_describe_wheels,
    .run = run,
};
