/* The search of hp-shortest.h, made quick for Lab, Oklab and their polar forms. */
#pragma once

#include "hp-space.h"

/* Returns FALSE, and leaves `numbers` alone, for a space or a colour that it cannot serve. */
gboolean hp_shortest_lab_find(const HpSpace *space, guint32 packed, double *numbers);
