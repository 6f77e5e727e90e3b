/* What GtkWidget and its kin lack. */
#pragma once

#include <adwaita.h>

#define HP_RESOURCE(path) "/com/example/HuePicker/" path

#define HP_PIXELS_A_POINT (96.0 / 72)

typedef void (*HpRefreshFunc)(GtkWidget *widget);

/* Calls `refresh` when `widget` is mapped, and whenever `source` emits "changed" while it is, so
 * that what is out of sight costs nothing. */
void hp_widget_follow(GtkWidget *widget, GObject *source, HpRefreshFunc refresh);

/* Before the first layout, the width that it will ask for. */
int hp_toplevel_get_width(GtkWindow *window);

/* With that many pixels above it. */
void hp_widget_scroll_into_view(GtkWidget *widget, int headroom);

/* Keeps the focus in view, in every viewport of the window. GTK's own scroll-to-focus also follows
 * the focus into a popover, and so can scroll the popover's button off the screen: turn it off. */
void hp_toplevel_scroll_to_focus(GtkWindow *window);

gboolean hp_widget_contains_focus(GtkWidget *widget);

/* For a widget that shows codes or numbers, which are Latin and left to right in any language. */
void hp_widget_mark_as_code(GtkWidget *widget);

/* Adds a controller whose signal calls `callback` with `widget` first. */
GtkEventController *hp_widget_listen(GtkWidget *widget, GtkEventController *controller,
                                     const char *signal, GCallback callback);

void hp_widget_set_css_class(GtkWidget *widget, const char *css_class, gboolean set);

void hp_box_clear(GtkBox *box);

/* Sets text that changes during a drag, which an inscription takes without a new layout of the
 * window, and gives it to screen readers as the description of `control`. */
void hp_readout_set(GtkWidget *control, GtkInscription *inscription, const char *text);

/* Shows an entry's error or warning in `label`, or hides that for a `message` of NULL. */
void hp_entry_explain(GtkWidget *entry, GtkLabel *label, const char *message, gboolean invalid);

/* Closes every open popover in `widget`, the innermost first. */
void hp_widget_close_popovers(GtkWidget *widget);

/* The size of its font, in pixels. */
double hp_context_get_em(PangoContext *context);
