/* GTK asks where the pointer is whenever a visible widget gets a tooltip, even one that is in no
 * window yet. On X11 that is three round trips for each of the first screen's seventy tooltips. */
#pragma once

/* Spares them when the tooltip is set as a property, as every template's is. */
void hp_quick_tooltips_install(void);
