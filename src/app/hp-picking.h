/* Picking from the screen for the window: gets it out of the way, and takes in the colours. */
#pragma once

#include "hp-window.h"

typedef enum {
  HP_PICKING_COLOR,
  HP_PICKING_SEVERAL,
  HP_PICKING_BACKGROUND,
} HpPickingGoal;

/* Adds the actions "add-picked", "make-picked-palette" and "hide-while-picking". Closing the
 * workspace stops a pick. */
void hp_picking_add(HpWindow *window);

/* Takes the place of a pick that waits for the portal, and does nothing during any other. A window
 * that is not open yet is shown afterwards, or closed if the user cancels. */
void hp_picking_start(HpWindow *window, HpPickingGoal goal);

/* Ends any pick at once. The colours so far are kept, and the window comes back. */
void hp_picking_stop(HpWindow *window);
