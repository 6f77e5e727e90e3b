/* Takes a file into the workspace, in the background, and asks for the page that shows it. */
#pragma once

#include "hp-workspace.h"

/* Tells a picture from a palette by its content. */
void hp_open_file(HpWorkspace *workspace, const char *path);

void hp_open_palette(HpWorkspace *workspace, const char *path);
