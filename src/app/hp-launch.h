/* Reads the command line of `hue-picker`: in the launching process, so that errors reach the
 * terminal, and again in the one that has the window. */
#pragma once

#include "hp-color.h"

#include <gio/gio.h>

enum { HP_LAUNCH_BAD_INPUT = 1, HP_LAUNCH_BAD_USAGE = 2 };

/* The hidden option with which this program runs itself to keep a pick on the clipboard. */
#define HP_HOLD_CLIPBOARD_OPTION "hold-clipboard"

typedef struct {
  gboolean version;
  gboolean pick;
  gboolean pick_in_window;
  const char *notation; /* or NULL */
  const char *held;     /* the text to keep on the clipboard, or NULL */
  gboolean has_amber;
  HpRgb amber;
  GStrv operands;
} HpLaunch;

void hp_launch_add_options(GApplication *application);

/* Fails for bad usage. `self` points into `options`, and is to be cleared either way. */
gboolean hp_launch_read(HpLaunch *self, GVariantDict *options, GError **error);
void hp_launch_clear(HpLaunch *self);

/* Whether each is a colour or a file, as seen from this process. */
gboolean hp_launch_check_operands(const HpLaunch *self, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HpLaunch, hp_launch_clear)
