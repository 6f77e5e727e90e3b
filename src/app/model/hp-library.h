/* The user's palettes, with undo. Every change is saved at once, in a worker thread.
 *
 * It emits "changed" for any change of contents, selection or status, "edited" after a change of
 * contents, and "report" with a sentence for the user and whether undo would take back what it
 * tells of. */
#pragma once

#include "hp-palette.h"

#include <gio/gio.h>

#define HP_TYPE_LIBRARY (hp_library_get_type())
G_DECLARE_FINAL_TYPE(HpLibrary, hp_library, HP, LIBRARY, GObject)

/* Starts to load. `path` is NULL for the user's own store. */
HpLibrary *hp_library_new(const char *path);

/* Whether the store has been read. Until then only _open and the two _add functions act. */
gboolean hp_library_is_loaded(HpLibrary *self);
gboolean hp_library_is_busy(HpLibrary *self);

/* Why the last load or save failed, or NULL. */
const GError *hp_library_get_problem(HpLibrary *self);
gboolean hp_library_has_unsaved_changes(HpLibrary *self);
void hp_library_retry(HpLibrary *self);

/* Renames a store that cannot be used, and saves to a new one. */
void hp_library_set_store_aside(HpLibrary *self);

guint hp_library_get_length(HpLibrary *self);
HpPalette *hp_library_get(HpLibrary *self, guint index);

/* The open palette, or NULL while there are none. */
HpPalette *hp_library_get_open(HpLibrary *self);
guint hp_library_get_open_index(HpLibrary *self);
void hp_library_open(HpLibrary *self, guint index);

/* Adds and opens a palette, or opens its twin if that is there already. `report` may be NULL. */
void hp_library_add_palette(HpLibrary *self, HpPalette *palette, const char *report);

/* Appends to the open palette, or to a new one if there is none. */
void hp_library_add_colors(HpLibrary *self, const guint32 *colors, gsize n_colors);

/* These act on the open palette. The library keeps a reference to `edited`. */
void hp_library_replace(HpLibrary *self, HpPalette *edited);
void hp_library_move(HpLibrary *self, guint to);
void hp_library_remove(HpLibrary *self);

gboolean hp_library_can_undo(HpLibrary *self);
gboolean hp_library_can_redo(HpLibrary *self);
void hp_library_undo(HpLibrary *self);
void hp_library_redo(HpLibrary *self);
