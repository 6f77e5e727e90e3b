/* Plays and pauses an animation. While active it emits "advance" at every frame, with the
 * seconds since the last. It pauses when it is hidden or its window is minimised. */
#pragma once

#include <gtk/gtk.h>

#define HP_TYPE_PLAY_BUTTON (hp_play_button_get_type())
G_DECLARE_FINAL_TYPE(HpPlayButton, hp_play_button, HP, PLAY_BUTTON, GtkToggleButton)
