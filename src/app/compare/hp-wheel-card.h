/* One wheel: its plot, and its result for the current colour. It asks to be enlarged through the
 * action compare.enlarge, with the wheel's name, and to be shrunk with "". */
#pragma once

#include "hp-comparison.h"
#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_WHEEL_CARD (hp_wheel_card_get_type())
G_DECLARE_FINAL_TYPE(HpWheelCard, hp_wheel_card, HP, WHEEL_CARD, GtkBox)

HpWheelCard *hp_wheel_card_new(HpWorkspace *workspace, const HpWheel *wheel);

void hp_wheel_card_show(HpWheelCard *self, const HpComparison *comparison, gboolean enlarged);
