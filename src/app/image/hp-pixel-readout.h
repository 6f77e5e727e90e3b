/* The colour that a click would pick at a scene's cursor, and its place. With no cursor, the
 * picture's name and size. Its own size depends on neither. */
#pragma once

#include "hp-scene.h"
#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_PIXEL_READOUT (hp_pixel_readout_get_type())
G_DECLARE_FINAL_TYPE(HpPixelReadout, hp_pixel_readout, HP, PIXEL_READOUT, GtkBox)

GtkWidget *hp_pixel_readout_new(HpWorkspace *workspace, HpScene *scene);
