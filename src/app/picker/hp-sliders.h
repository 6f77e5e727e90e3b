/* The linked RGB, HSV, HSL and opacity sliders, each with its number. */
#pragma once

#include "hp-color-model.h"

#include <gtk/gtk.h>

#define HP_TYPE_SLIDERS (hp_sliders_get_type())
G_DECLARE_FINAL_TYPE(HpSliders, hp_sliders, HP, SLIDERS, GtkGrid)

void hp_sliders_set_model(HpSliders *self, HpColorModel *model);
