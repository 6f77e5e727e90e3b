/* Users' own notations, such as "CRGB({r}, {g}, {b})".
 *
 * A field is a name in braces. Any other brace is plain text, so C's "{{r}, {g}, {b}}" needs no
 * escapes. */
#pragma once

#include "hp-notation.h"

typedef struct HpTemplate HpTemplate;

/* Refuses an unknown field, and text with no field at all. */
HpTemplate *hp_template_new(const char *text, GError **error);
void hp_template_free(HpTemplate *self);

/* The only loss that it tells is HP_LOSS_GAMUT, as what a template leaves out is by design. */
HpLoss hp_template_append(const HpTemplate *self, const HpValue *color,
                          const HpWriteOptions *options, GString *out);

/* The name of each field in turn, and then NULL. Neighbours with the same `meaning`, which is
 * translated, are a group. */
const char *hp_template_get_field(gsize index, const char **meaning);

/* A few sentences on the fields, for help texts. */
const char *hp_template_get_help(void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpTemplate, hp_template_free)
