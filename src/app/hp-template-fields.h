/* Every field that a template can have, in groups, each with its value for the current colour. */
#pragma once

#include "hp-workspace.h"

#include <gtk/gtk.h>

/* A field is a button that activates templates.insert, with its name in braces. */
GtkWidget *hp_template_fields_new(HpWorkspace *workspace);
