/* `hue-picker --pick`: picks from the screen and prints, with no main window. */
#pragma once

#include "hp-launch.h"

/* Returns the exit status. */
int hp_pick_command_run(const HpLaunch *launch, GSettings *settings);

/* Serves `text` until something else is copied. */
int hp_pick_command_hold_clipboard(const char *text);
