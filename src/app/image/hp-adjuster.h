/* The sliders that set a picture's hue shift, saturation gain and value gain. */
#pragma once

#include "hp-picture.h"

#include <gtk/gtk.h>

GtkWidget *hp_adjuster_new(HpPicture *picture);
