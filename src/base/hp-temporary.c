#include "hp-temporary.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#define MAX_NAME_ATTEMPTS 100

struct HpTemporary {
  char *target;
  char *folder;
  int fd;
  mode_t mode;
  char *proc_path; /* what reaches a file that was made without a name, else NULL */
  GList name;      /* a link of `names` while its data, the path, is not NULL */
};

/* A signal handler reads these, so a mutex cannot guard them. */
static GQueue names;
static int names_locked;

static void wait_for_names(void)
{
  while (!g_atomic_int_compare_and_exchange(&names_locked, FALSE, TRUE))
    (void)poll(NULL, 0, 1);
}

/* The handler cannot run on the thread that holds the lock. That thread may not allocate, as the
 * handler may have interrupted malloc() on another. */
static void lock_names(sigset_t *old_mask)
{
  sigset_t all;

  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, old_mask);
  wait_for_names();
}

static void unlock_names(const sigset_t *old_mask)
{
  g_atomic_int_set(&names_locked, FALSE);
  pthread_sigmask(SIG_SETMASK, old_mask, NULL);
}

static gboolean create_at(HpTemporary *self, const char *path)
{
  if (self->proc_path)
    return linkat(AT_FDCWD, self->proc_path, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;

  self->fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, self->mode);
  return self->fd >= 0;
}

static gboolean take_name(HpTemporary *self)
{
  int code = EEXIST;

  for (int i = 0; i < MAX_NAME_ATTEMPTS && code == EEXIST; i++) {
    g_autofree char *path = g_strdup_printf("%s/.hue-picker-%08x", self->folder, g_random_int());
    sigset_t mask;

    lock_names(&mask);
    code = create_at(self, path) ? 0 : errno;
    if (code == 0) {
      self->name.data = g_steal_pointer(&path);
      g_queue_push_tail_link(&names, &self->name);
    }
    unlock_names(&mask);
  }
  errno = code;
  return code == 0;
}

static void forget_name(HpTemporary *self)
{
  sigset_t mask;

  lock_names(&mask);
  g_queue_unlink(&names, &self->name);
  unlock_names(&mask);
  g_clear_pointer(&self->name.data, g_free);
}

static gboolean open_unnamed(HpTemporary *self)
{
  int fd = open(self->folder, O_WRONLY | O_TMPFILE | O_CLOEXEC, self->mode);
  if (fd < 0)
    return FALSE;

  /* Without /proc, the file could never be given a name. */
  g_autofree char *proc_path = g_strdup_printf("/proc/self/fd/%d", fd);
  if (access(proc_path, F_OK) != 0) {
    close(fd);
    return FALSE;
  }
  self->fd = fd;
  self->proc_path = g_steal_pointer(&proc_path);
  return TRUE;
}

HpTemporary *hp_temporary_new(const char *target, mode_t mode)
{
  HpTemporary *self = g_new(HpTemporary, 1);

  *self = (HpTemporary){
      .target = g_strdup(target), .folder = g_path_get_dirname(target), .fd = -1, .mode = mode};
  if (open_unnamed(self) || take_name(self))
    return self;

  int code = errno;
  hp_temporary_free(self);
  errno = code;
  return NULL;
}

int hp_temporary_get_fd(const HpTemporary *self)
{
  return self->fd;
}

/* Makes the rename survive a power cut. The contents are whole either way. */
static void sync_name(const HpTemporary *self)
{
  int fd = open(self->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  /* The count of links, which was 0 at the last sync, is the file's and not the folder's. */
  if (self->proc_path)
    (void)fsync(self->fd);
  if (fd >= 0) {
    (void)fsync(fd);
    close(fd);
  }
}

gboolean hp_temporary_commit(HpTemporary *self)
{
  if (fsync(self->fd) != 0)
    return FALSE;

  /* Some network file systems report a failed write only when a descriptor is closed. */
  int copy = fcntl(self->fd, F_DUPFD_CLOEXEC, 0);
  if (copy < 0 || close(copy) != 0)
    return FALSE;

  /* A link cannot replace a file, so one without a name needs a temporary name too. */
  if ((self->proc_path && !take_name(self)) || rename(self->name.data, self->target) != 0)
    return FALSE;
  forget_name(self);
  sync_name(self);
  return TRUE;
}

void hp_temporary_free(HpTemporary *self)
{
  if (self->fd >= 0)
    close(self->fd);
  if (self->name.data) {
    unlink(self->name.data);
    forget_name(self);
  }
  g_free(self->proc_path);
  g_free(self->folder);
  g_free(self->target);
  g_free(self);
}

static void signal_cb(int number)
{
  sigset_t only;

  /* The lock is kept, so that no other thread makes a file before the process has ended. */
  wait_for_names();
  for (const GList *name = names.head; name; name = name->next)
    unlink(name->data);

  (void)signal(number, SIG_DFL);
  sigemptyset(&only);
  sigaddset(&only, number);
  pthread_sigmask(SIG_UNBLOCK, &only, NULL);
  (void)raise(number);
  /* The first process of a container outlives its own signal. */
  _exit(128 + number);
}

void hp_temporary_remove_on_signals(void)
{
  /* GLib ends a program by SIGABRT or SIGTRAP. After a fault, the names could not be trusted. */
  static const int numbers[] = {SIGABRT, SIGALRM,   SIGHUP,  SIGINT,  SIGIO,   SIGPIPE,
                                SIGPROF, SIGPWR,    SIGQUIT, SIGTERM, SIGTRAP, SIGUSR1,
                                SIGUSR2, SIGVTALRM, SIGXCPU, SIGXFSZ};
  struct sigaction action = {.sa_handler = signal_cb};

  sigfillset(&action.sa_mask);
  for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
    struct sigaction old;

    if (sigaction(numbers[i], NULL, &old) == 0 && old.sa_handler == SIG_DFL)
      sigaction(numbers[i], &action, NULL);
  }
}
