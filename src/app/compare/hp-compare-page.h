/* The chosen wheels side by side, their brightness, and the ways to take one away. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_COMPARE_PAGE (hp_compare_page_get_type())
G_DECLARE_FINAL_TYPE(HpComparePage, hp_compare_page, HP, COMPARE_PAGE, GtkBox)

GtkWidget *hp_compare_page_new(HpWorkspace *workspace);
