/* The main window: the picker, and beside it the pages, each built when it is first shown. */
#pragma once

#include "hp-library.h"
#include "hp-session.h"
#include "hp-workspace.h"

#include <adwaita.h>

#define HP_TYPE_WINDOW (hp_window_get_type())
G_DECLARE_FINAL_TYPE(HpWindow, hp_window, HP, WINDOW, AdwApplicationWindow)

HpWindow *hp_window_new(GtkApplication *application, HpWorkspace *workspace,
                        const HpSession *session);

HpWorkspace *hp_window_get_workspace(HpWindow *self);

/* Loaded on the first call. */
HpLibrary *hp_window_get_library(HpWindow *self);

/* "compare", "details", "image" or "palettes". Returns the page, or NULL for another name. */
GtkWidget *hp_window_show_page(HpWindow *self, const char *name);
void hp_window_toggle_pages(HpWindow *self);

gboolean hp_window_shows_page(HpWindow *self, const char *name);
gboolean hp_window_is_saving(HpWindow *self);

/* Makes it the current colour, with a notice if it was mapped. */
void hp_window_set_parsed(HpWindow *self, const HpParsed *parsed);

/* For a colour picked from the screen or a picture: selects it, adds it to the history, and
 * copies it if the user wants that. */
void hp_window_take_color(HpWindow *self, HpColor color);

/* `notation` is as for hp_workspace_format(). */
void hp_window_copy(HpWindow *self, const char *notation);
