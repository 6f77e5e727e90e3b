/* Everything about the current colour: notations, contrast, and the colours that go with it. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_DETAILS_PAGE (hp_details_page_get_type())
G_DECLARE_FINAL_TYPE(HpDetailsPage, hp_details_page, HP, DETAILS_PAGE, GtkBox)

GtkWidget *hp_details_page_new(HpWorkspace *workspace);
