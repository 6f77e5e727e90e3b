/* Keeps a window open until everything has been saved, and afterwards if something could not be. */
#pragma once

#include "hp-window.h"

/* Closing `window` then calls hp_workspace_close(), which in turn ends the window, after asking
 * about an unsaved adjustment. */
void hp_closing_add(HpWindow *window);

/* Closes it without that question, for when there may be nobody to answer. */
void hp_closing_start_unattended(HpWindow *window);
