/* As much of CSS Syntax 3 as it takes to find a stylesheet's declarations. */
#pragma once

#include <glib.h>

typedef struct {
  const char *cursor;
  const char *start; /* of the current declaration, or of the fault */
  GString *name;     /* of a custom property, unescaped and without its dashes; else empty */
  GString *value;    /* trimmed, without comments or !important; all of any other declaration */
  guint depth;
} HpCss;

HpCss hp_css_open(const char *text);
void hp_css_clear(HpCss *self);

/* Moves to the next declaration, in any block. FALSE at the end, or with an error for a comment,
 * string or bracket that is not closed. */
gboolean hp_css_next(HpCss *self, GError **error);

/* Scans "--name", and puts the name in `name` unless that is NULL. Returns its end, or NULL. */
const char *hp_css_scan_name(const char *text, GString *name);

/* Appends "--name", escaped so that it can end neither the declaration nor a <style> element. */
void hp_css_append_name(GString *out, const char *name);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HpCss, hp_css_clear)
