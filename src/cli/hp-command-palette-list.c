#include "hp-commands.h"

const HpCommand hp_command_palette_list = {.name = "palette list"};
