/* Finds installed files from the running program's own place, so that a prefix can move. */
#pragma once

#include <glib.h>

/* The running program's file, or NULL where the system does not tell. */
char *hp_install_get_program(void);

/* Where a folder that was configured as `configured` (HP_DATADIR, say) is now. */
char *hp_install_relocate(const char *configured);

/* Takes the user's locale and binds the translations, installed or in the build folder. */
void hp_install_init_locale(void);
