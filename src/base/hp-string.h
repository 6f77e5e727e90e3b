/* Users' text, trimmed and made safe to show. */
#pragma once

#include <glib.h>

const char *hp_skip_space(const char *text);

/* Whether `word` is one of `words`, which spaces separate. `length` is -1 for a terminated string.
 */
gboolean hp_words_contain(const char *words, const char *word, gssize length);

/* Users' bytes made fit to show: valid UTF-8, on one line, cut short with an ellipsis. `length` is
 * -1 for a terminated string. */
char *hp_one_line(const char *text, gssize length, int max_characters);

/* The same, short enough to quote in a message. */
char *hp_excerpt(const char *text, gssize length);

/* Appends UTF-8 with a space for each character that could break a line, command a terminal or
 * reverse the text that follows. */
void hp_append_plain(GString *out, const char *text);

/* For writing a few bytes in place, which is far quicker than appending them: the end of `out`,
 * with room for `size` more. hp_string_end_at() then takes in those that were written. */
static inline char *hp_string_make_room(GString *out, gsize size)
{
  gsize length = out->len;

  if (G_UNLIKELY(length + size >= out->allocated_len))
    g_string_truncate(g_string_set_size(out, length + size), length);
  return out->str + length;
}

static inline void hp_string_end_at(GString *out, char *end)
{
  out->len = end - out->str;
  *end = '\0';
}

/* A path made fit for a message. */
char *hp_show_path(const char *path);

/* For searching and comparing, whatever the case. */
char *hp_fold(const char *text);
