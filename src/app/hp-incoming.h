/* Takes in what is pasted, dropped or opened, and sends it where it belongs: a colour to the
 * picker, a picture to the Image page, a palette to the Palettes page. */
#pragma once

#include "hp-window.h"

void hp_incoming_paste(HpWindow *window);
void hp_incoming_accept_drops(HpWindow *window);

/* Tells a picture from a palette by its content. */
void hp_incoming_open_file(HpWindow *window, const char *path);
