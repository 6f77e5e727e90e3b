/* One visit to the screen, and the colours that it has brought so far.
 *
 * It emits "picked" with each colour's 0xRRGGBB, and "ended" once. Whatever is picking stops in a
 * handler of "ended", so those who wait for the outcome connect after. "overdue" tells that a pick
 * is taking so long that it may never come; the run goes on. */
#pragma once

#include <gio/gio.h>

typedef enum {
  HP_PICK_ONE,
  HP_PICK_ONE_OR_MORE, /* the user may ask to go on */
  HP_PICK_SEVERAL,     /* until the user stops */
} HpPickMode;

#define HP_TYPE_PICK_RUN (hp_pick_run_get_type())
G_DECLARE_FINAL_TYPE(HpPickRun, hp_pick_run, HP, PICK_RUN, GObject)

HpPickRun *hp_pick_run_new(HpPickMode mode);

HpPickMode hp_pick_run_get_mode(HpPickRun *self);

/* As 0xRRGGBB, oldest first. A colour that is picked again moves to the end. */
const guint32 *hp_pick_run_get_colors(HpPickRun *self, guint *n_colors);

/* Returns whether to pick another. If not, the caller ends the run. */
gboolean hp_pick_run_add(HpPickRun *self, guint32 rgb, gboolean wants_more);

/* Emits "overdue", and returns whether anybody listens. */
gboolean hp_pick_run_report_overdue(HpPickRun *self);

/* `problem` is a sentence for the user, or NULL. Only the first call counts. */
void hp_pick_run_end(HpPickRun *self, const char *problem);

gboolean hp_pick_run_has_ended(HpPickRun *self);
const char *hp_pick_run_get_problem(HpPickRun *self);
