#include "hp-commands.h"

const HpCommand hp_command_palette_extract = {.name = "palette extract"};
