/* Picks from a picture, shows its hue, saturation and value, and adjusts them. */
#pragma once

#include <gtk/gtk.h>

#define HP_TYPE_IMAGE_PAGE (hp_image_page_get_type())
G_DECLARE_FINAL_TYPE(HpImagePage, hp_image_page, HP, IMAGE_PAGE, GtkBox)

GtkWidget *hp_image_page_new(void);

/* Both load in a worker thread. The picture shown stays if they fail. */
void hp_image_page_open(HpImagePage *self, const char *path);
void hp_image_page_open_bytes(HpImagePage *self, GBytes *bytes);
