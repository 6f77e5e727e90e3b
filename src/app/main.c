#include "hp-application.h"
#include "hp-heap.h"
#include "hp-i18n.h"
#include "hp-install.h"

#include <signal.h>

int main(int argc, char **argv)
{
  hp_heap_keep_buffers();
  hp_install_init_locale();
  g_set_application_name(_("Hue Picker"));
  /* A file size limit then fails the write, with a message, instead of killing the process. */
  (void)signal(SIGXFSZ, SIG_IGN);

  g_autoptr(GApplication) application = hp_application_new();
  return g_application_run(application, argc, argv);
}
