# The Python that the distribution's packages serve need not be the first on PATH.
python = find_program('/usr/bin/python3', 'python3')

variables = {
  'GSETTINGS_BACKEND': 'memory',
  'HP_APP': app.full_path(),
  'HP_CLI': cli.full_path(),
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
}
bench_env = environment(variables)
test_env = environment(variables + {
  'GTK_PATH': meson.current_build_dir() / 'support',
  'G_DEBUG': 'fatal-warnings,gc-friendly',
  'G_SLICE': 'always-malloc',
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions="@0@"'.format(meson.current_source_dir() / 'support/leaks.supp'),
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

libunwind = dependency('libunwind', include_type: 'system', required: false)
if libunwind.found()
  quick_unwind = shared_module(
    'quick-unwind',
    'support/quick-unwind.c',
    dependencies: libunwind,
    override_options: 'b_sanitize=none',
  )
  if get_option('b_sanitize').contains('address')
    test_env.set('HP_PRELOAD', quick_unwind.full_path())
  endif
endif

# Tests give their colours as text.
support_dep = declare_dependency(include_directories: 'support', dependencies: notation_dep)

# The slow suite runs only when it is named: meson test --suite slow
add_test_setup(
  'default',
  exclude_suites: 'slow',
  exe_wrapper: [python, meson.current_source_dir() / 'support/report_skips.py'],
  is_default: true,
)
# For --gdb and --wrapper, which need the program itself.
add_test_setup('bare', exclude_suites: 'slow')

# Stands in for a test that cannot be built. Give it the suite `unbuilt` too, for build-aux/test.
needs = files('support/needs.py')

subdir('support/immodules')
subdir('base')
subdir('color')
subdir('light')
subdir('notation')
subdir('plot')
subdir('cli')
subdir('image')
subdir('palette')
subdir('po')
subdir('fuzz')
subdir('app')
subdir('window')
subdir('install')
