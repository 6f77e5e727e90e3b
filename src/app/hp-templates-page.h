/* The page of the preferences on which users write their own notations. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_TEMPLATES_PAGE (hp_templates_page_get_type())
G_DECLARE_FINAL_TYPE(HpTemplatesPage, hp_templates_page, HP, TEMPLATES_PAGE, GtkBox)

GtkWidget *hp_templates_page_new(HpWorkspace *workspace);
