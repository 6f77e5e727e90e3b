/* What the commands of hue-picker-cli share: arguments, messages and standard streams. */
#pragma once

#include <glib.h>

typedef enum {
  HP_EXIT_OK = 0,
  HP_EXIT_INPUT = 1, /* a bad operand, line or file, or a failed write */
  HP_EXIT_USAGE = 2, /* a bad option or option value, or the wrong number of operands */
} HpExit;

typedef struct {
  const char *name;     /* one word or two: "convert", "image split" */
  const char *operands; /* for the usage line */
  const char *summary;  /* N_() */
  const char *example;  /* the arguments after the name */
  int min_operands;
  int max_operands;
  /* N_() texts. Take values as G_OPTION_ARG_FILENAME, which leaves their bytes alone in any
   * locale, and read numbers from them with hp_number_parse(). May be NULL. */
  const GOptionEntry *options;
  /* More for --help, such as the valid names. May be NULL. */
  char *(*describe)(void);
  HpExit (*run)(int n_operands, char **operands);
} HpCommand;

/* Parses the arguments that follow the command's name, and runs it. */
HpExit hp_cli_run(const HpCommand *command, char **arguments);

/* One line on standard error. */
void hp_cli_message(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Shows the error, and returns `status`. */
HpExit hp_cli_fail(HpExit status, const GError *error);

/* Writes to standard output. main() reports a failed write. */
void hp_cli_print(const GString *text);
