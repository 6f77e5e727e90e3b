/* Finds what writing to a path would reach, once its symbolic links are followed. */
#pragma once

#include <glib.h>
#include <sys/stat.h>

typedef enum {
  HP_DESTINATION_MISSING,
  HP_DESTINATION_FILE,
  HP_DESTINATION_STREAM, /* a descriptor, pipe or device, which cannot be replaced */
} HpDestinationKind;

typedef struct {
  HpDestinationKind kind;
  char *path;         /* where the links end; for g_free(), also after a failure */
  struct stat status; /* of a file */
  int fd;             /* of a stream, open for writing and the caller's to close; else -1 */
} HpDestination;

/* A stream that is one of this process's descriptors, such as /dev/stdout, shares its offset and
 * flags. Another process's is appended to. On failure, sets errno. */
gboolean hp_destination_find(HpDestination *self, const char *path);
