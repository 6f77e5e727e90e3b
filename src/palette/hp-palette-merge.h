/* Reconciles two lists of palettes that were both made by changing a third. */
#pragma once

#include "hp-palette.h"

/* Returns the list with the changes of both `ours` and `theirs` to `base`, as from
 * hp_palette_array_new(). Every palette of `ours` that comes out unchanged is the same pointer.
 *
 * - What one side added, edited, renamed, moved or deleted comes out that way.
 * - What both did alike is done once.
 * - A palette that one side deleted and the other changed is kept.
 * - A palette that they changed differently comes out twice: ours, then theirs under a free name.
 *   `n_conflicts`, which may be NULL, is set to the number of those.
 * - If both moved palettes, our order wins.
 *
 * A palette is recognised by its name or else by its colours, so one that was both renamed and
 * edited counts as deleted and added. The time is linear in the number of palettes and colours. */
GPtrArray *hp_palettes_merge(const GPtrArray *base, const GPtrArray *ours, const GPtrArray *theirs,
                             guint *n_conflicts);
