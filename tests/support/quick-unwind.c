/* Makes AddressSanitizer's exact stack traces cheap, for the programs that link it.
 *
 * GTK has no frame pointers, so telling whose a leak is takes a trace from the unwind tables at
 * every malloc and free. The sanitizer asks libgcc, which reads the tables anew each time. These
 * two functions take the place of libgcc's, and ask libunwind, which remembers what it has read. */
#define UNW_LOCAL_ONLY
#include <libunwind.h>
#include <unwind.h>

#define MAX_FRAMES 64

/* NOLINTBEGIN(*-reserved-identifier, cert-dcl*) */

/* The context that this hands out is the address of an instruction, and no more. */
_Unwind_Reason_Code _Unwind_Backtrace(_Unwind_Trace_Fn trace, void *data)
{
  void *addresses[MAX_FRAMES];
  int n_frames = unw_backtrace(addresses, MAX_FRAMES);

  for (int i = 1; i < n_frames; i++)
    if (trace(addresses[i], data) != _URC_NO_REASON)
      break;
  return _URC_END_OF_STACK;
}

_Unwind_Ptr _Unwind_GetIP(struct _Unwind_Context *context)
{
  return (_Unwind_Ptr)context;
}

/* NOLINTEND(*-reserved-identifier, cert-dcl*) */
