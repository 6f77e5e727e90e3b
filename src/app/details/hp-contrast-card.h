/* The current colour as text on a second colour: its contrast, and the pair as seen with each
 * kind of colour blindness. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_CONTRAST_CARD (hp_contrast_card_get_type())
G_DECLARE_FINAL_TYPE(HpContrastCard, hp_contrast_card, HP, CONTRAST_CARD, GtkBox)

GtkWidget *hp_contrast_card_new(HpWorkspace *workspace);
