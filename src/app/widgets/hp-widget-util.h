/* Small things that many widgets need. */
#pragma once

#include <adwaita.h>

#define HP_RESOURCE(path) "/com/example/HuePicker/" path

typedef void (*HpRefreshFunc)(gpointer widget);

/* Calls `refresh` when `widget` is mapped, and whenever `source` emits "changed" while it is, so
 * that what is out of sight costs nothing. */
void hp_widget_follow(gpointer widget, gpointer source, HpRefreshFunc refresh);

/* Before the first layout, the width that it will ask for. */
int hp_toplevel_get_width(GtkWindow *window);

gboolean hp_widget_contains_focus(gpointer widget);

/* For a widget that shows codes or numbers, which are Latin and left to right in any language. */
void hp_widget_mark_as_code(gpointer widget);

/* Sets the name that screen readers speak. */
void hp_widget_set_name(gpointer widget, const char *name);

/* Names the controls in `widget` that show only an icon, after their tooltips, and passes each
 * compound control's name on to the part of it that takes the focus. GTK 4.8 does neither. */
void hp_widget_name_controls(gpointer widget);

/* Adds a controller whose signal calls `callback` with `widget` first. */
GtkEventController *hp_widget_listen(gpointer widget, gpointer controller, const char *signal,
                                     GCallback callback);

void hp_box_clear(GtkBox *box);

/* Gives a drop-down the translated labels of a table's rows. `first_label` points into the first
 * of them. */
void hp_drop_down_fill(GtkDropDown *drop_down, const char *const *first_label, gsize n_rows,
                       gsize row_size);

/* Keeps a drop-down and a string setting in step, through the names of the same table's rows. */
void hp_drop_down_bind(GtkDropDown *drop_down, GSettings *settings, const char *key,
                       const void *rows, gsize n_rows, gsize row_size);

/* The step that an arrow key asks for, with x to the right and y upward: 1, or 10 with Shift.
 * Returns FALSE for other keys. */
gboolean hp_key_get_step(guint keyval, GdkModifierType state, int *x, int *y);

/* Sets text that changes during a drag, which an inscription takes without a new layout of the
 * window, and gives it to screen readers as the description of `control`. */
void hp_readout_set(gpointer control, GtkInscription *inscription, const char *text);

/* `label` is plain text, with no mnemonic. `target` is consumed if floating. */
void hp_menu_append(GMenu *menu, const char *label, const char *action, GVariant *target);

gboolean hp_display_is_x11(void);
