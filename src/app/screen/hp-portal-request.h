/* One request to the desktop portal for a colour, and what its answer means. */
#pragma once

#include <gio/gio.h>

/* Back ends use the codes for "cancelled" and "failed" each for both, so only the time tells. */
typedef enum {
  HP_PORTAL_PICKED,
  HP_PORTAL_CANCELLED, /* no colour, after the user had time */
  HP_PORTAL_DECLINED,  /* no colour, at once */
  HP_PORTAL_FAILED,    /* an error, a death or nonsense, however late */
} HpPortalOutcome;

typedef struct {
  HpPortalOutcome outcome;
  guint32 rgb;       /* 0xRRGGBB, if picked */
  const char *cause; /* for the user, if declined or failed */
} HpPortalAnswer;

typedef void (*HpPortalAnswerFunc)(const HpPortalAnswer *answer, gpointer data);

typedef struct HpPortalRequest HpPortalRequest;

/* Calls `answered` from the main loop, at most once. It sets no limit to the wait. */
HpPortalRequest *hp_portal_request_new(GDBusConnection *bus, HpPortalAnswerFunc answered,
                                       gpointer data);

/* Whether the portal has started and accepted it, so that the user may be picking. */
gboolean hp_portal_request_is_taken(const HpPortalRequest *self);

/* Withdraws it if it is still open. `answered` may call this, and is not called afterwards. */
void hp_portal_request_free(HpPortalRequest *self);
