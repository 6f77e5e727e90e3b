/* A short guide to the program, in a window that can stay open beside it. */
#pragma once

#include <adwaita.h>

#define HP_TYPE_HELP (hp_help_get_type())
G_DECLARE_FINAL_TYPE(HpHelp, hp_help, HP, HELP, AdwWindow)

/* Opens it, or raises the one that is open. */
void hp_help_present(GtkWindow *parent);
