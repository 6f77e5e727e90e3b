#include "hp-memory.h"

#include "hp-error.h"
#include "hp-i18n.h"

#include <sys/mman.h>
#include <unistd.h>

/* Advises on the whole pages within the range. Advice that is refused does no harm. */
static void advise(gpointer start, gsize size, int advice)
{
  guintptr page = (guintptr)sysconf(_SC_PAGESIZE);
  guintptr first = ((guintptr)start + page - 1) / page * page;
  guintptr end = ((guintptr)start + size) / page * page;

  if (first < end)
    (void)madvise((gpointer)first, end - first, advice);
}

gpointer hp_memory_alloc(gsize size, GError **error)
{
  gpointer block = g_try_malloc(size);

  if (!block) {
    (void)hp_fail(error, _("There is not enough memory for this image"));
    return NULL;
  }
#ifdef MADV_HUGEPAGE
  /* Faulting in small pages takes longer than adjusting the pixels in them. */
  advise(block, size, MADV_HUGEPAGE);
#endif
  return block;
}

void hp_memory_discard(gpointer start, gsize size)
{
  advise(start, size, MADV_DONTNEED);
}
