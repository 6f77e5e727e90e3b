/* The preferences window. */
#pragma once

#include "hp-workspace.h"

#include <adwaita.h>

#define HP_TYPE_PREFERENCES (hp_preferences_get_type())
G_DECLARE_FINAL_TYPE(HpPreferences, hp_preferences, HP, PREFERENCES, AdwWindow)

GtkWindow *hp_preferences_new(GtkWindow *parent, HpWorkspace *workspace);
