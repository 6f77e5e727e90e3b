/* Asks where to save the open picture, and starts the save. */
#pragma once

#include "hp-picture.h"

#include <gtk/gtk.h>

/* `started` is FALSE if the dialog went without a file being chosen. */
typedef void (*HpSaveDialogFunc)(GtkWidget *widget, gboolean started);

/* `aspect_name` is "adjusted", "hue", "saturation" or "value", and ends the suggested name.
 * `closed` may be NULL, and is not called if `widget` is gone. */
void hp_save_dialog_show(GtkWidget *widget, HpPicture *picture, const char *aspect_name,
                         HpSaveDialogFunc closed);
