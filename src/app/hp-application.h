/* The application: one window, which later launches hand their arguments to. */
#pragma once

#include <adwaita.h>

#define HP_TYPE_APPLICATION (hp_application_get_type())
G_DECLARE_FINAL_TYPE(HpApplication, hp_application, HP, APPLICATION, AdwApplication)

GApplication *hp_application_new(void);
