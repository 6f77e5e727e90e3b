/* Ctrl+Q, in every window, dialog and popover of the program, whoever made it. */
#pragma once

/* From now on the key dismisses those, and then activates that action of the application.
 * `action` is a static string. */
void hp_quit_key_install(const char *action);
