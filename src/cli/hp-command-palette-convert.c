#include "hp-commands.h"

const HpCommand hp_command_palette_convert = {.name = "palette convert"};
