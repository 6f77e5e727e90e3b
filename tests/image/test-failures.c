/* Makes each call that can fail while a picture is encoded do so, one at a time. */
#include "hp-fixture.h"
#include "hp-image-save.h"
#include "hp-parallel.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

#include <jpeglib.h>

#include <jerror.h>

/* Less than any band, and more than the buffers whose size is fixed. */
#define LARGE 100000

typedef enum { NOTHING, MEMORY, DEFLATE_INIT, DEFLATE, DEFLATE_ROOM, JPEG_CREATE, JPEG_ROWS } Fault;

static GThread *main_thread;
static Fault fault;
static int calls_before_fault; /* atomic */

static gboolean strikes(Fault kind)
{
  return kind == fault && g_atomic_int_add(&calls_before_fault, -1) == 0;
}

gpointer __real_g_malloc(gsize size);
gpointer __real_g_try_realloc(gpointer block, gsize size);
const char *__real_g_strerror(int code);
int __real_deflateInit2_(z_stream *stream, int level, int method, int window, int memory,
                         int strategy, const char *version, int size);
int __real_deflate(z_stream *stream, int flush);
void __real_jpeg_CreateCompress(j_compress_ptr info, int version, size_t size);
JDIMENSION __real_jpeg_write_scanlines(j_compress_ptr info, JSAMPARRAY rows, JDIMENSION n_rows);

/* This one ends the program if it fails. */
gpointer __wrap_g_malloc(gsize size)
{
  g_assert_true(fault == NOTHING || size < LARGE);
  return __real_g_malloc(size);
}

gpointer __wrap_g_malloc_n(gsize n_blocks, gsize size)
{
  return __wrap_g_malloc(n_blocks * size);
}

gpointer __wrap_g_try_realloc(gpointer block, gsize size)
{
  return strikes(MEMORY) ? NULL : __real_g_try_realloc(block, size);
}

gpointer __wrap_g_try_malloc(gsize size)
{
  return __wrap_g_try_realloc(NULL, size);
}

/* This allocates, which a worker that has just been refused memory may not. */
const char *__wrap_g_strerror(int code)
{
  g_assert_true(g_thread_self() == main_thread);
  return __real_g_strerror(code);
}

int __wrap_deflateInit2_(z_stream *stream, int level, int method, int window, int memory,
                         int strategy, const char *version, int size)
{
  if (strikes(DEFLATE_INIT))
    return Z_MEM_ERROR;
  return __real_deflateInit2_(stream, level, method, window, memory, strategy, version, size);
}

int __wrap_deflate(z_stream *stream, int flush)
{
  if (strikes(DEFLATE_ROOM))
    stream->avail_out = 100;
  return strikes(DEFLATE) ? Z_STREAM_ERROR : __real_deflate(stream, flush);
}

void __wrap_jpeg_CreateCompress(j_compress_ptr info, int version, size_t size)
{
  __real_jpeg_CreateCompress(info, strikes(JPEG_CREATE) ? 0 : version, size);
}

JDIMENSION __wrap_jpeg_write_scanlines(j_compress_ptr info, JSAMPARRAY rows, JDIMENSION n_rows)
{
  if (info->next_scanline == info->image_height - 1 && strikes(JPEG_ROWS))
    ERREXIT1(info, JERR_OUT_OF_MEMORY, 0);
  return __real_jpeg_write_scanlines(info, rows, n_rows);
}

static void assert_survives(const char *name, Fault kind, const char *cause)
{
  g_autoptr(HpImage) image = hp_fixture_noise_image(512, 700, 3);
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  g_autofree char *path = g_build_filename(folder, name, NULL);
  int n_failures = 0;

  g_assert_true(g_file_set_contents(path, "old", -1, NULL));
  for (;; n_failures++) {
    g_autoptr(GError) error = NULL;
    g_autofree char *contents = NULL;

    fault = kind;
    calls_before_fault = n_failures;
    gboolean saved = hp_image_save_adjusted(image, HP_ADJUSTMENT_NONE, path, NULL, &error);
    fault = NOTHING;
    g_assert_cmpint(saved, ==, calls_before_fault >= 0);
    if (saved)
      break;

    g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_FAILED);
    g_assert_nonnull(strstr(error->message, path));
    g_assert_nonnull(strstr(error->message, cause));
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, "old");
  }
  /* The first band, a middle one and the last. */
  g_assert_cmpint(n_failures, >=, 3);
  g_assert_cmpint(g_unlink(path) | g_rmdir(folder), ==, 0);
}

static void test_png(void)
{
  assert_survives("out.png", MEMORY, g_strerror(ENOMEM));
  assert_survives("out.png", DEFLATE_INIT, g_strerror(ENOMEM));
  assert_survives("out.png", DEFLATE, "stream error");
  assert_survives("out.png", DEFLATE_ROOM, "buffer error");
}

static void test_jpeg(void)
{
  assert_survives("out.jpg", MEMORY, g_strerror(ENOMEM));
  assert_survives("out.jpg", JPEG_CREATE, "Wrong JPEG library version");
  assert_survives("out.jpg", JPEG_ROWS, "Insufficient memory");
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  main_thread = g_thread_self();
  hp_parallel_set_threads(2);
  g_test_add_func("/save-failure/png", test_png);
  g_test_add_func("/save-failure/jpeg", test_jpeg);
  return g_test_run();
}
