#include "hp-commands.h"

const HpCommand hp_command_image_adjust = {.name = "image adjust"};
