/* Takes windows off an X11 screen in a way that keeps their place, size and state. */
#pragma once

#include <gtk/gtk.h>

#define HP_X11_ASIDE_POLL_MS 20

typedef struct HpX11Aside HpX11Aside;

/* `windows` are mapped GtkWindows, parents first. */
HpX11Aside *hp_x11_aside_begin(GList *windows);

/* Call it at the interval above. It gives TRUE once they are gone and what they covered has come to
 * rest, and in any case after a few seconds. */
gboolean hp_x11_aside_poll(HpX11Aside *self);

/* Brings them back, gives the focus to the window that had it, and frees `self`. */
void hp_x11_aside_end(HpX11Aside *self);
