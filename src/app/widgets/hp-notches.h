/* The mouse wheel on sliders and numbers: a notch is one step, or ten with Shift.
 *
 * Where the page can scroll, the wheel is the page's, except on the control that has the focus
 * while the page is at rest. */
#pragma once

#include <gtk/gtk.h>

/* Applies to every GtkScale and HpNumberEntry that is shown from now on, in any window. */
void hp_notches_install(void);

/* The steps upward that a scroll asks for. `*rest` carries the part of a notch that is left over.
 */
int hp_notches_count(double *rest, double dx, double dy, GdkScrollUnit unit, GdkModifierType state);
