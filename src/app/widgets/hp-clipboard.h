/* Copies, and says so in a toast. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

/* `what` stands for the text in the toast; with NULL the text itself is shown. */
void hp_clipboard_copy_text(GtkWidget *widget, const char *text, const char *what);

/* The toast also tells what the notation has lost. */
void hp_clipboard_copy_with_loss(GtkWidget *widget, const char *text, const char *what,
                                 HpLoss loss);

/* As "255, 128, 0". `notice` may be NULL. */
void hp_clipboard_copy_levels(GtkWidget *widget, HpLevels levels, const char *ids,
                              const char *notice);

/* Also adds the colour to the history. `notation` is as for hp_workspace_format(). */
void hp_clipboard_copy_color(GtkWidget *widget, HpWorkspace *workspace, HpValue color,
                             const char *notation);
