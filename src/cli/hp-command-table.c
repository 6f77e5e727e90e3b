#include "hp-atomic-file.h"
#include "hp-commands.h"
#include "hp-error.h"
#include "hp-lookup.h"
#include "hp-number.h"
#include "hp-sweep-options.h"

static char *algorithm_option;
static char *steps_option;
static char *saturation_option;
static char *value_option;
static char *bits_option;
static char *gamma_option;
static char *format_option;
static HpSweepOptions sweep_options;
static char *output_option;
static gboolean keep_lit_option;
static gboolean progmem_option;

static const GOptionEntry options[] = {
    HP_OPTION_ALGORITHM(algorithm_option),
    HP_OPTIONS_SWEEP(sweep_options),
    HP_OPTION("steps", 0, steps_option, N_("Rows, from 2 to 65536 (default 256)"), "N"),
    HP_OPTION_SATURATION(saturation_option),
    HP_OPTION_VALUE(value_option),
    HP_OPTION("bits", 0, bits_option, N_("Bits in a level (default 8)"), "8|10|12|16"),
    HP_OPTION("gamma", 0, gamma_option, N_("Raise levels to this power (default 1)"), "G"),
    {"keep-lit", 0, 0, G_OPTION_ARG_NONE, &keep_lit_option,
     N_("Never round a lit emitter down to off")},
    HP_OPTION("format", 0, format_option,
              N_("The format to write (default: by the file’s extension, or csv)"),
              "csv|c|json|wled"),
    {"progmem", 0, 0, G_OPTION_ARG_NONE, &progmem_option, N_("Put a C table in an AVR’s flash")},
    HP_OPTION("output", 'o', output_option, N_("The file to write"), "FILE"),
    {NULL},
};

static gboolean read_bits(const char *text, int *bits, GError **error)
{
  if (hp_number_parse_int(text, "--bits", 0, G_MAXINT, bits, NULL))
    for (int i = 0; i < HP_N_LOOKUP_DEPTHS; i++)
      if (hp_lookup_depths[i] == *bits)
        return TRUE;
  return hp_fail(error, _("--bits must be 8, 10, 12 or 16"));
}

static gboolean read_options(HpLookup *lookup, GError **error)
{
  lookup->keep_lit = keep_lit_option;
  lookup->progmem = progmem_option;
  lookup->wheel_path = algorithm_option;
  lookup->light_path = sweep_options.light;
  return hp_option_read_percent(saturation_option, "--saturation", &lookup->saturation, error) &&
         hp_option_read_percent(value_option, "--value", &lookup->value, error) &&
         (!bits_option || read_bits(bits_option, &lookup->bits, error)) &&
         (!steps_option || hp_number_parse_int(steps_option, "--steps", HP_LOOKUP_MIN_STEPS,
                                               HP_LOOKUP_MAX_STEPS, &lookup->steps, error)) &&
         (!gamma_option || hp_number_parse(gamma_option, "--gamma", HP_LOOKUP_MIN_GAMMA,
                                           HP_LOOKUP_MAX_GAMMA, &lookup->gamma, error));
}

/* Without --format, the output file's extension chooses. ".c" is a header too. */
static const HpLookupFormat *choose_format(GError **error)
{
  const char *dot = output_option ? strrchr(output_option, '.') : NULL;

  if (format_option)
    return hp_lookup_format_find(format_option, error);
  if (dot && g_ascii_strcasecmp(dot, ".c") == 0)
    dot = ".h";
  for (int i = 0; dot && i < HP_N_LOOKUP_FORMATS; i++)
    if (g_ascii_strcasecmp(dot + 1, hp_lookup_formats[i].extension) == 0)
      return &hp_lookup_formats[i];
  return hp_lookup_formats;
}

static gboolean check_options_apply(const HpLookupFormat *format, GError **error)
{
  const char *idle = NULL;

  if (format->has_fixed_size && steps_option)
    idle = "--steps";
  else if (format->has_fixed_size && bits_option)
    idle = "--bits";
  else if (!format->takes_progmem && progmem_option)
    idle = "--progmem";
  return !idle || hp_fail(error, _("%s does not apply to the format %s"), idle, format->name);
}

static void tell_notices(const HpLookup *lookup, const HpLookupFormat *format)
{
  HpRing ring = hp_sweep_get_ring(lookup->sweep, lookup->saturation, lookup->value);
  g_autofree char *loss = hp_lookup_describe_loss(lookup, format);

  hp_sweep_options_tell_dimming(&ring);
  if (loss)
    hp_cli_message("%s", loss);
  if (output_option && !format_option &&
      g_regex_match_simple("(^|/)palette\\d+\\.json$", output_option, 0, 0))
    hp_cli_message("%s", _("This is a plain JSON table; for WLED, add --format wled"));
}

static HpExit run(int n_operands, char **operands)
{
  g_autoptr(GError) error = NULL;
  HpLookup lookup = HP_LOOKUP_DEFAULTS;
  const HpLookupFormat *format = choose_format(&error);

  if (!format || !read_options(&lookup, &error) || !check_options_apply(format, &error))
    return hp_cli_fail(HP_EXIT_USAGE, error);

  g_autoptr(HpSweepRef) sweep = NULL;
  HpExit status = hp_sweep_options_read(&sweep_options, algorithm_option, &sweep);
  if (status != HP_EXIT_OK)
    return status;
  lookup.sweep = sweep;
  if (!hp_lookup_check(&lookup, format, &error))
    return hp_cli_fail(HP_EXIT_USAGE, error);
  tell_notices(&lookup, format);

  g_autoptr(GString) text = hp_lookup_write(&lookup, format, lookup.steps);
  if (!output_option || g_str_equal(output_option, "-"))
    hp_cli_print(text);
  else if (!hp_atomic_file_save(output_option, text->str, text->len, &error))
    return hp_cli_fail(HP_EXIT_INPUT, error);
  return HP_EXIT_OK;
}

const HpCommand hp_command_table = {
    .name = "table",
    .operands = "",
    .summary = N_("Print a wheel as a lookup table for firmware"),
    .example = "--algorithm sine-pure --gamma 2.8 --keep-lit --format c -o wheel.h",
    .options = options,
    .describe = hp_sweep_options_describe,
    .run = run,
};
