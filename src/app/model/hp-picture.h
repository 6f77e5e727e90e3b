/* The open picture and its adjustment, which is also the properties "hue-shift" (in degrees),
 * "saturation-gain" and "value-gain".
 *
 * It emits "changed" for any change, and "report" with a sentence for the user.
 *
 * A picture that has loaded waits while the open one has an unsaved adjustment, and "held-up" is
 * emitted. It takes the open one's place once that adjustment is saved or reset. */
#pragma once

#include "hp-jobs.h"
#include "hp-pyramid.h"
#include "hp-undo.h"

typedef struct {
  char *name;
  char *path;     /* NULL for one that was pasted */
  HpImage *image; /* NULL until a picture has been opened */
  HpPyramid *pyramid;
} HpPictureContents;

#define HP_TYPE_PICTURE (hp_picture_get_type())
G_DECLARE_FINAL_TYPE(HpPicture, hp_picture, HP, PICTURE, GObject)

HpPicture *hp_picture_new(HpJobs *jobs, HpUndo *undo);

/* Lasts as long as `self`, and follows it. */
const HpPictureContents *hp_picture_get_contents(HpPicture *self);

/* Opens the file at `path`, or else a file's `bytes`. The picture stays if that fails. */
void hp_picture_open(HpPicture *self, const char *path, GBytes *bytes);

/* The name of the picture that waits, or NULL. */
const char *hp_picture_get_waiting_name(HpPicture *self);

/* Gives that one up, as a save that fails also does. */
void hp_picture_drop_waiting(HpPicture *self);

/* Saves the adjusted picture, or one `channel` of it if that is not NULL. */
void hp_picture_save(HpPicture *self, const char *path, const HpChannel *channel);

/* The last open or save that was started, or NULL once it has ended. */
HpJob *hp_picture_get_open_job(HpPicture *self);
HpJob *hp_picture_get_save_job(HpPicture *self);

HpAdjustment hp_picture_get_adjustment(HpPicture *self);
gboolean hp_picture_is_adjusted(HpPicture *self);
void hp_picture_reset_adjustment(HpPicture *self);

/* Whether it is adjusted, and otherwise than when it was last saved whole. */
gboolean hp_picture_is_unsaved(HpPicture *self);
