/* The program's windows, while they are out of the way of a pick. */
#pragma once

#include <gtk/gtk.h>

typedef struct HpAside HpAside;

/* Takes every window off the screen, unless they are to `stay`, and closes their menus. It calls
 * `clear` from the main loop once what was covered is in view, or once it has waited long enough.
 */
HpAside *hp_aside_begin(gboolean stay, GSourceOnceFunc clear, gpointer data);

/* Brings them back and frees `self`, whether or not `clear` has been called. */
void hp_aside_end(HpAside *self);
