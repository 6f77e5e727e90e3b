#include "hp-cli.h"

#include "hp-i18n.h"

#include <stdio.h>

void hp_cli_message(const char *format, ...)
{
  va_list arguments;

  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  (void)fprintf(stderr, "%s: %s\n", g_get_prgname(), message);
}

HpExit hp_cli_fail(HpExit status, const GError *error)
{
  hp_cli_message("%s", error->message);
  return status;
}

void hp_cli_print(const GString *text)
{
  (void)fwrite(text->str, 1, text->len, stdout);
}

/* Neither a negative number nor a pasted declaration, "--accent: red", is an option. */
static gboolean is_option(const char *argument)
{
  return argument[0] == '-' && argument[1] != '\0' && argument[1] != '.' &&
         !g_ascii_isdigit(argument[1]) && argument[strcspn(argument, ":=")] != ':';
}

static gboolean takes_value(const GOptionEntry *options, const char *argument)
{
  for (const GOptionEntry *entry = options; entry && entry->long_name; entry++) {
    gboolean named = argument[1] == '-' ? g_str_equal(argument + 2, entry->long_name)
                                        : argument[1] == entry->short_name && argument[2] == '\0';
    if (named)
      return entry->arg != G_OPTION_ARG_NONE;
  }
  return FALSE;
}

/* GOption would take -30 for an option, so the operands are set aside before it looks. */
static void split_arguments(const HpCommand *command, char **arguments, GPtrArray *options,
                            GPtrArray *operands)
{
  gboolean options_ended = FALSE;

  for (char **argument = arguments; *argument; argument++) {
    if (options_ended || !is_option(*argument)) {
      g_ptr_array_add(operands, *argument);
    } else if (g_str_equal(*argument, "--")) {
      options_ended = TRUE;
    } else {
      g_ptr_array_add(options, *argument);
      if (takes_value(command->options, *argument) && argument[1])
        g_ptr_array_add(options, *++argument);
    }
  }
}

static GOptionContext *create_context(const HpCommand *command, gboolean *help)
{
  const GOptionEntry help_options[] = {
      {"help", 'h', 0, G_OPTION_ARG_NONE, help, N_("Show this help"), NULL},
      {NULL},
  };
  GOptionContext *context = g_option_context_new(command->operands);

  g_option_context_set_help_enabled(context, FALSE);
  g_option_context_set_summary(context, _(command->summary));
  if (command->options)
    g_option_context_add_main_entries(context, command->options, GETTEXT_PACKAGE);
  g_option_context_add_main_entries(context, help_options, GETTEXT_PACKAGE);
  return context;
}

static void print_help(const HpCommand *command, GOptionContext *context)
{
  g_autofree char *help = g_option_context_get_help(context, TRUE, NULL);
  g_autofree char *more = command->describe ? command->describe() : NULL;

  printf("%s%s%s%s\n  %s %s\n", help, more ? more : "", more ? "\n\n" : "", _("Example:"),
         g_get_prgname(), command->example);
}

HpExit hp_cli_run(const HpCommand *command, char **arguments)
{
  g_autofree char *name = g_strconcat("hue-picker-cli ", command->name, NULL);
  g_autoptr(GPtrArray) options = g_ptr_array_new_null_terminated(1, NULL, TRUE);
  g_autoptr(GPtrArray) operands = g_ptr_array_new_null_terminated(1, NULL, TRUE);
  gboolean help = FALSE;
  g_autoptr(GOptionContext) context = create_context(command, &help);
  g_autoptr(GError) error = NULL;

  g_set_prgname(name);
  g_ptr_array_add(options, name);
  split_arguments(command, arguments, options, operands);

  int n_options = (int)options->len;
  char **option_vector = (char **)options->pdata;
  if (!g_option_context_parse(context, &n_options, &option_vector, &error)) {
    hp_cli_message(_("%s (see --help)"), error->message);
    return HP_EXIT_USAGE;
  }
  if (help) {
    print_help(command, context);
    return HP_EXIT_OK;
  }

  int n_operands = (int)operands->len;
  if (n_operands < command->min_operands || n_operands > command->max_operands) {
    if (command->max_operands == 0)
      hp_cli_message("%s", _("This command takes only options (see --help)"));
    else
      hp_cli_message(_("Expected %s (see --help)"), command->operands);
    return HP_EXIT_USAGE;
  }
  return command->run(n_operands, (char **)operands->pdata);
}
