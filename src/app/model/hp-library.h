/* The user's palettes. Every change is an undo step, and is saved at once. The property "open" is
 * the index of the open palette.
 *
 * It emits "changed" for any change of contents, selection or status, "edited" after a change of
 * contents, and "report" with a sentence for the user and whether undo would take back what it
 * tells of. */
#pragma once

#include "hp-jobs.h"
#include "hp-palette.h"
#include "hp-undo.h"

#define HP_TYPE_LIBRARY (hp_library_get_type())
G_DECLARE_FINAL_TYPE(HpLibrary, hp_library, HP, LIBRARY, GObject)

/* `open` is the palette to open once the store has been read. */
HpLibrary *hp_library_new(HpJobs *jobs, HpUndo *undo, guint open);

/* Starts to read the store, the first time. The _add functions call this too; nothing else
 * acts until it has been read. */
void hp_library_load(HpLibrary *self);
gboolean hp_library_is_loaded(HpLibrary *self);

/* Why the last load or save failed, or NULL. */
const GError *hp_library_get_problem(HpLibrary *self);
gboolean hp_library_has_unsaved_changes(HpLibrary *self);

/* If another program has changed the store, this merges its changes with the unsaved ones.
 * The jobs' "flush" calls it too. */
void hp_library_retry(HpLibrary *self);

/* Renames a store that cannot be used, and saves to a new one. */
void hp_library_set_store_aside(HpLibrary *self);

guint hp_library_get_length(HpLibrary *self);
HpPalette *hp_library_get(HpLibrary *self, guint index);
const GPtrArray *hp_library_get_all(HpLibrary *self);

/* As hp_palettes_list_names() gives them. */
GStrv hp_library_list_names(HpLibrary *self);
char *hp_library_get_name(HpLibrary *self, guint index);

/* The open palette, or NULL while there are none. */
HpPalette *hp_library_get_open(HpLibrary *self);
guint hp_library_get_open_index(HpLibrary *self);
void hp_library_open(HpLibrary *self, guint index);

/* Emits "report". */
void hp_library_report(HpLibrary *self, gboolean undoable, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* The edits, which are in hp-library-edits.c. */

/* Adds and opens a palette, with a number after its name if that is taken, or opens its twin if
 * that is there already. `report` may be NULL. */
void hp_library_add_palette(HpLibrary *self, HpPalette *palette, const char *report);

/* A repeat has the colour of an earlier swatch, and its name or none. */
typedef enum { HP_REPEATS_ADDED, HP_REPEATS_SKIPPED } HpRepeats;

/* Appends the swatches of `colors` to the open palette, or to a new one if there is none. */
void hp_library_add_colors(HpLibrary *self, const HpPalette *colors, HpRepeats repeats);

/* The same, but always to a new palette of their name, and without repeats. */
void hp_library_add_as_palette(HpLibrary *self, HpPalette *colors);

/* A free one, for a new palette. */
char *hp_library_suggest_name(HpLibrary *self);

/* Opens the twin of `palette`, if there still is one, and gives it the colours of `other`. */
void hp_library_correct(HpLibrary *self, const HpPalette *palette, const HpPalette *other);

/* The rest act on the open palette. The library keeps a reference to `edited`. `what` names the
 * step, as "Delete Colour" does. Returns whether anything has changed. */
gboolean hp_library_replace(HpLibrary *self, HpPalette *edited, const char *what);

/* Replaces it with `rest`, and appends `sent` to the palette at `to`, which may be a new last one.
 */
void hp_library_send(HpLibrary *self, HpPalette *rest, const HpPalette *sent, guint to);

void hp_library_move(HpLibrary *self, guint to);
void hp_library_remove(HpLibrary *self);
