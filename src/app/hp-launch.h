/* The command line of `hue-picker`. The launching process checks it, so that errors reach the
 * terminal; then the running window acts on it. */
#pragma once

#include "hp-window.h"

enum { HP_LAUNCH_BAD_INPUT = 1, HP_LAUNCH_BAD_USAGE = 2 };

void hp_launch_add_options(GApplication *application);

/* In the launching process. Returns an exit status, or -1 to go on to the window. */
int hp_launch_check(GVariantDict *options);

/* Whether the screen is to be picked from before the window is shown. */
gboolean hp_launch_wants_pick(GApplicationCommandLine *command_line);

void hp_launch_apply(GApplicationCommandLine *command_line, HpWindow *window);
