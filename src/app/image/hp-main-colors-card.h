/* The open picture's main colours, and the choice of how many. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_MAIN_COLORS_CARD (hp_main_colors_card_get_type())
G_DECLARE_FINAL_TYPE(HpMainColorsCard, hp_main_colors_card, HP, MAIN_COLORS_CARD, GtkBox)

GtkWidget *hp_main_colors_card_new(HpWorkspace *workspace);
