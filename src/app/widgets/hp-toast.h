/* Messages that float over a window for a while, clear of its controls. */
#pragma once

#include "hp-offer.h"

#include <adwaita.h>

/* Shows plain text in the toast overlay around `widget`, or else in its window's, and has it
 * spoken. It takes the place of the last toast. Returns the toast (unowned), or NULL where there is
 * no window. */
AdwToast *hp_widget_toast(GtkWidget *widget, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The same, with the offer's button. */
void hp_widget_show_offer(GtkWidget *widget, HpOffer *offer);

/* The same, with a button that undoes the last palette change. */
void hp_toast_offer_undo(GtkWidget *widget, const char *text);

/* Dismisses a toast with that button, for when it would undo something else. */
void hp_toast_withdraw_undo(GtkWidget *widget);
