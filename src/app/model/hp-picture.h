/* The open picture and its adjustment, which is also the properties "hue-shift" (in degrees),
 * "saturation-gain" and "value-gain".
 *
 * It emits "changed" for any change, and "report" with a sentence for the user. */
#pragma once

#include "hp-jobs.h"
#include "hp-main-colors.h"
#include "hp-pyramid.h"
#include "hp-undo.h"

typedef struct {
  char *name;
  HpImage *image; /* NULL until a picture has been opened */
  HpPyramid *pyramid;
  HpMainColor colors[HP_MAIN_COLORS_DEFAULT]; /* unadjusted */
  int n_colors;
} HpPictureContents;

#define HP_TYPE_PICTURE (hp_picture_get_type())
G_DECLARE_FINAL_TYPE(HpPicture, hp_picture, HP, PICTURE, GObject)

HpPicture *hp_picture_new(HpJobs *jobs, HpUndo *undo);

/* Lasts as long as `self`, and follows it. */
const HpPictureContents *hp_picture_get_contents(HpPicture *self);

/* Opens the file at `path`, or else a file's `bytes`. The picture stays if that fails. */
void hp_picture_open(HpPicture *self, const char *path, GBytes *bytes);

/* Saves the adjusted picture, or one `channel` of it if that is not NULL. */
void hp_picture_save(HpPicture *self, const char *path, const HpChannel *channel);

/* The last open or save that was started, or NULL once it has ended. */
HpJob *hp_picture_get_open_job(HpPicture *self);
HpJob *hp_picture_get_save_job(HpPicture *self);

HpAdjustment hp_picture_get_adjustment(HpPicture *self);
gboolean hp_picture_is_adjusted(HpPicture *self);
void hp_picture_reset_adjustment(HpPicture *self);
