/* What every part of the window works on: the colour, the history and the preferences.
 * It emits "changed" when the colour or any preference has. */
#pragma once

#include "hp-color-model.h"
#include "hp-history.h"
#include "hp-notation.h"

#include <gio/gio.h>

#define HP_TYPE_WORKSPACE (hp_workspace_get_type())
G_DECLARE_FINAL_TYPE(HpWorkspace, hp_workspace, HP, WORKSPACE, GObject)

HpWorkspace *hp_workspace_new(GSettings *settings, const HpParsed *initial);

HpColorModel *hp_workspace_get_model(HpWorkspace *self);
HpHistory *hp_workspace_get_history(HpWorkspace *self);
GSettings *hp_workspace_get_settings(HpWorkspace *self);
HpColor hp_workspace_get_color(HpWorkspace *self);

HpRgb hp_workspace_get_amber(HpWorkspace *self);

/* For this run only, until the preference is next set. */
void hp_workspace_override_amber(HpWorkspace *self, HpRgb amber);
void hp_workspace_store_amber(HpWorkspace *self, HpRgb amber);

/* Reads a colour with the user's amber. */
gboolean hp_workspace_parse(HpWorkspace *self, const char *text, gssize length, HpParsed *parsed,
                            GError **error);

/* `notation` is a notation's name, a template, or NULL for the user's default. What is none of
 * these gives hex. */
char *hp_workspace_format(HpWorkspace *self, HpColor color, const char *notation);

/* The name of the default notation, or the default template. */
const char *hp_workspace_get_default_notation(HpWorkspace *self);
