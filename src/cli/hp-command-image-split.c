#include "hp-commands.h"

const HpCommand hp_command_image_split = {.name = "image split"};
