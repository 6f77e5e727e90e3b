/* The parser's first stage: clears away what comes along with a pasted colour. */
#pragma once

#include "hp-parse.h"

/* Where a comment stood. It separates as white space does, but does not join a name's words. */
#define HP_CLEAN_COMMENT '\f'

typedef struct {
  char *value;       /* lower case, trimmed, with plain spaces */
  const char *label; /* the last word of the name in a declaration, or NULL outside one */
  char buffer[2 * HP_PARSE_MAX_BYTES]; /* ° grows into "deg" */
} HpCleanText;

/* `length` is at most HP_PARSE_MAX_BYTES. Returns FALSE for what is not text. */
gboolean hp_parse_clean(HpCleanText *self, const char *text, gsize length);

static inline gboolean hp_clean_is_space(char c)
{
  return c == ' ' || c == HP_CLEAN_COMMENT;
}

static inline const char *hp_clean_skip_space(const char *p)
{
  while (hp_clean_is_space(*p))
    p++;
  return p;
}
