/* Arranges the three parts of the Details page, which are its children in this order: the
 * notations, the contrast and the rows of colours.
 *
 *     narrow   usual   wide
 *       C       N C    N N C
 *       N       N R    R R R
 *       R
 *
 * So the contrast is always at the top, and spare height goes to the colours. */
#pragma once

#include <gtk/gtk.h>

#define HP_TYPE_DETAILS_PARTS (hp_details_parts_get_type())
G_DECLARE_FINAL_TYPE(HpDetailsParts, hp_details_parts, HP, DETAILS_PARTS, GtkBox)
