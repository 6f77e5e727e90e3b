/* The file that keeps the user's palettes. docs/palettes.md gives its format.
 *
 * A save replaces only the very bytes that this object last loaded or saved, so nothing that it
 * has not understood is ever overwritten. Calls block; make them from one thread at a time. */
#pragma once

#include "hp-palette.h"

#define HP_PALETTE_STORE_ERROR (hp_palette_store_error_quark())

/* Other failures, such as a full disk, are in G_FILE_ERROR. Every message is fit to show. */
typedef enum {
  HP_PALETTE_STORE_ERROR_DAMAGED,
  HP_PALETTE_STORE_ERROR_NEWER,   /* written by a later release */
  HP_PALETTE_STORE_ERROR_CHANGED, /* since it was last loaded or saved */
} HpPaletteStoreError;

GQuark hp_palette_store_error_quark(void);

typedef struct HpPaletteStore HpPaletteStore;

/* `path` is NULL for hue-picker/palettes.json in the user's data folder. Touches no file. */
HpPaletteStore *hp_palette_store_new(const char *path);
void hp_palette_store_free(HpPaletteStore *self);

const char *hp_palette_store_get_path(const HpPaletteStore *self);

/* Gives an array as from hp_palette_array_new(), empty if there is no file. After a failure every
 * save fails with the same error, until a load succeeds or the file is set aside. */
GPtrArray *hp_palette_store_load(HpPaletteStore *self, GError **error);

/* Replaces the file atomically, making its folder if need be. `palettes` holds HpPalette, of any
 * number and size. After a failure the file is as it was, and the call can be made again. */
gboolean hp_palette_store_save(HpPaletteStore *self, const GPtrArray *palettes, GError **error);

/* Renames the file to a name that is free, so that saving can start afresh. `*new_path` gets that
 * name, or NULL if there was no file. `new_path` may be NULL. */
gboolean hp_palette_store_set_aside(HpPaletteStore *self, char **new_path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpPaletteStore, hp_palette_store_free)
