/* Blocks of memory the size of a picture. */
#pragma once

#include <glib.h>

/* Uninitialised, for g_free(). Running out of memory is an error, not the end of the program. */
gpointer hp_memory_alloc(gsize size, GError **error);

/* Hands the pages of a range that will not be read again back to the system. It stays allocated. */
void hp_memory_discard(gpointer start, gsize size);
