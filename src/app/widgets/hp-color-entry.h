/* An entry for a colour in any notation, which explains above it what it cannot read.
 *
 * It emits "entered" with a `const HpValue *` on Enter, on losing the focus after an edit, and at
 * once on a paste. Typing alone enters nothing and marks nothing, as "#123" is on the way to
 * "#12345g", and "#12" to "#123".
 * It emits "paste-refused" with pasted text that is not one colour. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

#define HP_TYPE_COLOR_ENTRY (hp_color_entry_get_type())
G_DECLARE_FINAL_TYPE(HpColorEntry, hp_color_entry, HP, COLOR_ENTRY, GtkBox)

/* `name` is for screen readers. */
void hp_color_entry_set_up(HpColorEntry *self, HpWorkspace *workspace, const char *name);

/* Puts a widget in the entry's row, before or after it. */
void hp_color_entry_add_prefix(HpColorEntry *self, GtkWidget *widget);
void hp_color_entry_add_suffix(HpColorEntry *self, GtkWidget *widget);

/* Drops any edit under way, and any message. A `text` of NULL is the one that was set last. */
void hp_color_entry_set_text(HpColorEntry *self, const char *text);

/* For a handler of "entered" that cannot use the colour. */
void hp_color_entry_refuse(HpColorEntry *self, const char *reason);

/* For one that uses only what sRGB has of it. */
void hp_color_entry_warn_if_mapped(HpColorEntry *self, const HpValue *color);
