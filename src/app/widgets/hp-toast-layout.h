/* A layout for an AdwToastOverlay that keeps its toast off the controls beneath.
 *
 * The toast goes as near the middle of the bottom edge as it can without covering one. Failing
 * empty room it lies on text, or on a corner of something large such as a chart. What has the focus
 * or the pointer is the last to be covered. Nothing beneath moves. */
#pragma once

#include <adwaita.h>

#define HP_TYPE_TOAST_LAYOUT (hp_toast_layout_get_type())
G_DECLARE_FINAL_TYPE(HpToastLayout, hp_toast_layout, HP, TOAST_LAYOUT, GtkLayoutManager)

/* Has a place found for the toast that was just added. */
void hp_toast_layout_place_anew(AdwToastOverlay *overlay);
