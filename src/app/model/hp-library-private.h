/* What hp-library-edits.c needs of hp-library.c, which keeps, saves and undoes the palettes. */
#pragma once

#include "hp-library.h"

typedef struct HpAddition HpAddition;

struct HpAddition {
  void (*add)(HpLibrary *library, const HpAddition *self);
  HpPalette *palette;
  const char *report; /* or NULL */
};

/* Calls `add` now, or once the store has been read. */
void hp_library_apply(HpLibrary *self, const HpAddition *addition);

/* Takes `palettes`. The undo step is named after what was done, and to which palette. */
void hp_library_commit(HpLibrary *self, GPtrArray *palettes, guint open, const char *what,
                       const char *subject);
