/* The sliders that set a scene's hue shift, saturation gain and value gain. */
#pragma once

#include "hp-scene.h"

#include <gtk/gtk.h>

#define HP_TYPE_ADJUSTER (hp_adjuster_get_type())
G_DECLARE_FINAL_TYPE(HpAdjuster, hp_adjuster, HP, ADJUSTER, GtkGrid)

GtkWidget *hp_adjuster_new(HpScene *scene);
