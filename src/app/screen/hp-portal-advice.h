/* What to tell a user whose desktop portal gave no colour. */
#pragma once

/* `desktops` is as XDG_CURRENT_DESKTOP, or NULL. The first that is known counts. Free the result.
 */
char *hp_portal_advise(const char *desktops, const char *cause);
