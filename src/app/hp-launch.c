#include "hp-launch.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-incoming.h"
#include "hp-pick-command.h"
#include "hp-settings.h"
#include "hp-string.h"
#include "hp-toolkit.h"

static const GOptionEntry entries[] = {
    {"pick", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Pick from the screen, print the colour and exit")},
    {"to", 0, 0, G_OPTION_ARG_FILENAME, NULL, N_("The notation to write"), "NOTATION"},
    {"pick-in-window", 0, 0, G_OPTION_ARG_NONE, NULL,
     N_("Pick from the screen, then show the window")},
    {"amber", 0, 0, G_OPTION_ARG_FILENAME, NULL, N_("The amber emitter’s colour for this run"),
     "COLOUR"},
    {"version", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Print the version")},
    {HP_HOLD_CLIPBOARD_OPTION, 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_FILENAME},
    {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL,
     "[COLOUR | IMAGE | PALETTE]"},
    {NULL},
};

void hp_launch_add_options(GApplication *application)
{
  g_autofree char *example = g_strdup_printf(
      "%s\n  hue-picker '#24ae85'\n  hue-picker --pick --to oklch\n", _("Example:"));

  g_application_add_main_option_entries(application, entries);
  g_application_set_option_context_summary(application, _("Pick colours and compare hue wheels"));
  g_application_set_option_context_description(application, example);
}

static const char *get_option(GVariantDict *options, const char *name)
{
  const char *value = NULL;

  return g_variant_dict_lookup(options, name, "^&ay", &value) ? value : NULL;
}

/* An unquoted `36 174 133` counts as one. */
static GStrv get_operands(GVariantDict *options)
{
  GStrv operands = NULL;
  HpParsed parsed;

  if (!g_variant_dict_lookup(options, G_OPTION_REMAINING, "^aay", &operands))
    return g_new0(char *, 1);

  g_autofree char *joined = g_strjoinv(" ", operands);
  if (!hp_parse_color(joined, -1, NULL, &parsed, NULL))
    return operands;
  g_strfreev(operands);
  return g_strdupv((char *[]){joined, NULL});
}

static int fail(int status, const GError *error)
{
  g_printerr("hue-picker: %s\n", error->message);
  return status;
}

static gboolean check_operand(const char *operand, GError **error)
{
  g_autoptr(GFile) file = g_file_new_for_commandline_arg(operand);
  g_autoptr(GError) not_a_color = NULL;
  g_autofree char *shown = hp_excerpt(operand, -1);
  HpParsed parsed;

  if (hp_parse_color(operand, -1, NULL, &parsed, &not_a_color))
    return TRUE;
  if (*operand && g_file_peek_path(file) && g_file_query_exists(file, NULL))
    return TRUE;
  return hp_fail(error, _("“%s” is neither a file nor a colour: %s"), shown, not_a_color->message);
}

static gboolean check_usage(GVariantDict *options, HpRgb *amber, GError **error)
{
  gboolean picking = g_variant_dict_contains(options, "pick");
  const char *to = get_option(options, "to");

  if (to && !picking)
    return hp_fail(error, _("--to goes with --pick"));
  if (picking && g_variant_dict_contains(options, G_OPTION_REMAINING))
    return hp_fail(error, _("This command takes only options (see --help)"));
  if (get_option(options, "amber") && !hp_parse_amber(get_option(options, "amber"), amber, error)) {
    g_prefix_error(error, "--amber: ");
    return FALSE;
  }
  return !to || hp_notation_find(to, error);
}

static int pick(GVariantDict *options, HpRgb amber)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GSettings) settings = hp_settings_new(&error);

  if (!settings)
    return fail(HP_LAUNCH_BAD_INPUT, error);

  g_autoptr(HpWorkspace) workspace = hp_workspace_new(settings, &(HpParsed){0});
  if (get_option(options, "amber"))
    hp_workspace_override_amber(workspace, amber);
  return hp_pick_command_run(workspace, get_option(options, "to"));
}

int hp_launch_check(GVariantDict *options)
{
  g_autoptr(GError) error = NULL;
  g_auto(GStrv) operands = get_operands(options);
  const char *held = get_option(options, HP_HOLD_CLIPBOARD_OPTION);
  HpRgb amber = HP_AMBER_DEFAULT;

  if (g_variant_dict_contains(options, "version")) {
    g_print("hue-picker " HP_VERSION "\n");
    return 0;
  }
  if (!check_usage(options, &amber, &error))
    return fail(HP_LAUNCH_BAD_USAGE, error);
  for (char **operand = operands; *operand; operand++)
    if (!check_operand(*operand, &error))
      return fail(HP_LAUNCH_BAD_INPUT, error);

  if (!held && !g_variant_dict_contains(options, "pick"))
    return -1;
  if (!hp_toolkit_init())
    return HP_LAUNCH_BAD_INPUT;
  return held ? hp_pick_command_hold_clipboard(held) : pick(options, amber);
}

gboolean hp_launch_wants_pick(GApplicationCommandLine *command_line)
{
  return g_variant_dict_contains(g_application_command_line_get_options_dict(command_line),
                                 "pick-in-window");
}

void hp_launch_apply(GApplicationCommandLine *command_line, HpWindow *window)
{
  GVariantDict *options = g_application_command_line_get_options_dict(command_line);
  HpWorkspace *workspace = hp_window_get_workspace(window);
  g_auto(GStrv) operands = get_operands(options);
  HpRgb amber;

  if (get_option(options, "amber") && hp_parse_amber(get_option(options, "amber"), &amber, NULL))
    hp_workspace_override_amber(workspace, amber);

  for (char **operand = operands; *operand; operand++) {
    HpParsed parsed;

    if (hp_workspace_parse(workspace, *operand, -1, &parsed, NULL)) {
      hp_window_set_parsed(window, &parsed);
      continue;
    }

    g_autoptr(GFile) file = g_application_command_line_create_file_for_arg(command_line, *operand);
    if (g_file_peek_path(file))
      hp_incoming_open_file(window, g_file_peek_path(file));
  }
}
