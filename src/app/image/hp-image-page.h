/* Picks from a picture, shows its hue, saturation and value, and adjusts them. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_IMAGE_PAGE (hp_image_page_get_type())
G_DECLARE_FINAL_TYPE(HpImagePage, hp_image_page, HP, IMAGE_PAGE, GtkBox)

GtkWidget *hp_image_page_new(HpWorkspace *workspace);
