/* Asks for the name of a palette, and accepts only one that no other palette has. */
#pragma once

#include "hp-library.h"

#include <gtk/gtk.h>

/* These then add an empty palette, or rename the open one. */
void hp_palette_name_dialog_create(GtkWidget *parent, HpLibrary *library);
void hp_palette_name_dialog_rename(GtkWidget *parent, HpLibrary *library);
