#include "hp-jobs.h"

/* What has ended, in order: a job's letter, or + or - for the outcome of settling. */
static GString *events;
static GAsyncQueue *gate;

/* A capital waits for the gate to open. An x or X fails. */
static gboolean work(gpointer data, const HpProgress *progress, GError **error)
{
  char letter = *(char *)data;

  if (g_ascii_isupper(letter))
    g_async_queue_pop(gate);
  if (g_ascii_tolower(letter) != 'x')
    return hp_progress_report(progress, 0.5, error);
  g_set_error(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE, "full");
  return FALSE;
}

static void done(GObject *owner, gpointer letter, const GError *error)
{
  g_string_append(events, g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) ? "?" : letter);
}

static const HpJobClass reads = {HP_JOB_READ, work, done, g_free};
static const HpJobClass stores = {HP_JOB_STORE, work, done, g_free};
static const HpJobClass exports = {HP_JOB_EXPORT, work, done, g_free};

static void settled_cb(HpJobs *jobs, gboolean exported)
{
  g_string_append_c(events, exported ? '+' : '-');
}

static HpJobs *create_jobs(void)
{
  HpJobs *jobs = g_object_new(HP_TYPE_JOBS, NULL);

  g_string_truncate(events, 0);
  g_signal_connect(jobs, "settled", G_CALLBACK(settled_cb), NULL);
  return jobs;
}

static HpJob *start(HpJobs *jobs, const HpJobClass *class, const char *letter)
{
  return hp_jobs_start(jobs, class, G_OBJECT(jobs), g_strdup(letter));
}

static void open_gate(void)
{
  g_async_queue_push(gate, gate);
}

static void expect(const char *expected)
{
  while (events->len < strlen(expected))
    g_main_context_iteration(NULL, TRUE);
  g_assert_cmpstr(events->str, ==, expected);
}

static void test_order(void)
{
  HpJobs *jobs = create_jobs();

  start(jobs, &stores, "A");
  start(jobs, &stores, "b");
  hp_job_cancel(start(jobs, &stores, "c"));
  start(jobs, &exports, "d");
  hp_jobs_settle(jobs);
  hp_jobs_settle(jobs);
  expect("d");
  open_gate();
  expect("dAb?+");
  g_assert_finalize_object(jobs);
}

static void test_reads_are_not_waited_for(void)
{
  g_autoptr(HpJobs) jobs = create_jobs();

  start(jobs, &reads, "A");
  start(jobs, &reads, "b");
  hp_jobs_settle(jobs);
  expect("+b");
  open_gate();
  expect("+bA");
}

static void test_only_an_awaited_export_fails_it(void)
{
  g_autoptr(HpJobs) jobs = create_jobs();

  start(jobs, &exports, "x");
  start(jobs, &exports, "a");
  hp_jobs_settle(jobs);
  expect("xa-");
  start(jobs, &stores, "x");
  hp_jobs_settle(jobs);
  expect("xa-x+");
}

static void flush_cb(HpJobs *jobs)
{
  start(jobs, &stores, "f");
}

/* As a colour that never rests does, this has something to flush every time. */
static void test_changes_during_the_wait_are_flushed(void)
{
  g_autoptr(HpJobs) jobs = create_jobs();

  g_signal_connect(jobs, "flush", G_CALLBACK(flush_cb), NULL);
  start(jobs, &exports, "A");
  hp_jobs_settle(jobs);
  expect("f");
  open_gate();
  expect("fAf+");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  events = g_string_new(NULL);
  gate = g_async_queue_new();
  g_test_add_func("/jobs/order", test_order);
  g_test_add_func("/jobs/reads", test_reads_are_not_waited_for);
  g_test_add_func("/jobs/failure", test_only_an_awaited_export_fails_it);
  g_test_add_func("/jobs/flush", test_changes_during_the_wait_are_flushed);
  return g_test_run();
}
