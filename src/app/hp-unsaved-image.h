/* Asks whether to save the picture's adjustment before it is dropped. A window has one question at
 * a time, and the answer goes to whatever raised it last. */
#pragma once

#include "hp-window.h"

/* Asks whenever another picture is held up by the adjustment. */
void hp_unsaved_image_add(HpWindow *window);

/* Unless the user cancels, the answer calls hp_workspace_close(). */
void hp_unsaved_image_ask_to_close(HpWindow *window);

/* Takes the question away unanswered, if there is one. */
void hp_unsaved_image_withdraw(HpWindow *window);
