/* The main colours of the open picture, as many as the setting "main-colors" asks for. They are
 * found in the background. It emits "changed". */
#pragma once

#include "hp-workspace.h"

/* The range of the setting. The most still fit the narrowest window in one row. */
#define HP_EXTRACTION_MIN 2
#define HP_EXTRACTION_MAX 16

#define HP_TYPE_EXTRACTION (hp_extraction_get_type())
G_DECLARE_FINAL_TYPE(HpExtraction, hp_extraction, HP, EXTRACTION, GObject)

HpExtraction *hp_extraction_new(HpWorkspace *workspace);

/* How many are asked for. */
int hp_extraction_get_count(HpExtraction *self);

/* Writes at most that many, with the picture's adjustment, and returns how many. Until they are
 * found, a new picture has none, and a new count has those of the last. */
int hp_extraction_get_colors(HpExtraction *self, HpValue colors[HP_EXTRACTION_MAX]);
