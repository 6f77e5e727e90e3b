/* Writes colours. Every notation but `name` reads back through hp_parse_color() as the same 8-bit
 * colour, with its opacity unless it is `opaque`. */
#pragma once

#include "hp-amber.h"
#include "hp-function.h"

#define HP_N_NOTATIONS 16

typedef struct {
  HpRgb amber;
  gboolean upper_case; /* of hex digits */
} HpWriteOptions;

#define HP_WRITE_DEFAULTS ((HpWriteOptions){HP_AMBER_DEFAULT, FALSE})

typedef struct HpNotation HpNotation;

struct HpNotation {
  const char *name;
  const char *label; /* N_() */
  void (*write)(const HpNotation *self, guint32 packed, const HpWriteOptions *options,
                GString *out);
  const char *opening; /* what comes before the digits */
  gboolean opaque;     /* it cannot say opacity */
  HpFunctionId function;
};

/* Hex, the default, is first. */
extern const HpNotation hp_notations[HP_N_NOTATIONS];

const HpNotation *hp_notation_find(const char *name, GError **error);
char *hp_notation_list_names(void);

void hp_notation_append(const HpNotation *self, HpColor color, const HpWriteOptions *options,
                        GString *out);
char *hp_notation_format(const HpNotation *self, HpColor color, const HpWriteOptions *options);

/* Whether what is written is this very colour: not so for a near name, or lost opacity. */
gboolean hp_notation_is_exact(const HpNotation *self, HpColor color);

/* Appends the last `digits` hex digits of `value`. */
void hp_append_hex(GString *out, guint32 value, int digits, gboolean upper_case);

/* Appends an 8-bit level from 0 to 1, as short as reads back, but always with a point. */
void hp_append_fraction(GString *out, guint8 level);
