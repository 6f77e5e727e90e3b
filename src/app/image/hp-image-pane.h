/* Shows one aspect of a scene. Dragging pans, scrolling zooms, and the arrow keys move a cursor.
 * It emits "activate" when the pixel under the scene's cursor is clicked or entered. */
#pragma once

#include "hp-scene.h"

#include <gtk/gtk.h>

#define HP_TYPE_IMAGE_PANE (hp_image_pane_get_type())
G_DECLARE_FINAL_TYPE(HpImagePane, hp_image_pane, HP, IMAGE_PANE, GtkWidget)

HpImagePane *hp_image_pane_new(HpScene *scene, HpAspect aspect);
