/* _(), N_(), C_() and hp_ngettext(), bound to the project's text domain. */
#pragma once

#include "hp-config.h"

#include <glib/gi18n-lib.h>

#define hp_ngettext(one, many, count) g_dngettext(GETTEXT_PACKAGE, one, many, count)
