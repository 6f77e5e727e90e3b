/* `hue-picker --pick`: picks from the screen and prints, with no main window. */
#pragma once

#include "hp-workspace.h"

/* The hidden option with which this program runs itself to keep a pick on the clipboard. */
#define HP_HOLD_CLIPBOARD_OPTION "hold-clipboard"

/* `notation` is a notation's name, or NULL for the user's default. Returns the exit status. */
int hp_pick_command_run(HpWorkspace *workspace, const char *notation);

/* Serves `text` until something else is copied. */
int hp_pick_command_hold_clipboard(const char *text);
