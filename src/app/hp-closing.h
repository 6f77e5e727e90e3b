/* Keeps a window open until everything has been saved, and afterwards if something could not be. */
#pragma once

#include "hp-window.h"

/* Closing `window` then calls hp_workspace_close(), which in turn ends the window. */
void hp_closing_add(HpWindow *window);
