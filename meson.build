project(
  'hue-picker',
  'c',
  version: '1.0.0',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'com.example.HuePicker'

cc = meson.get_compiler('c')
fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')

libm = cc.find_library('m', required: false)
glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gio_unix = dependency('gio-unix-2.0', include_type: 'system')

config = configuration_data()
config.set_quoted('HP_APP_ID', app_id)
config.set_quoted('HP_VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('HP_BINDIR', get_option('prefix') / get_option('bindir'))
config.set_quoted('HP_DATADIR', get_option('prefix') / get_option('datadir'))
config.set_quoted('HP_LOCALEDIR', get_option('prefix') / get_option('localedir'))

add_project_arguments(
  '-D_GNU_SOURCE',
  '-Wno-unused-parameter',
  '-Wno-missing-field-initializers',
  # The floor is Debian 12. These hide newer API, and newer deprecations with it.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

# For everything under src/. CI makes them errors.
strict_args = cc.get_supported_arguments(
  '-Wfloat-conversion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wold-style-definition',
  '-Wpointer-arith',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

# For loops that are to be vectorised: these turn comparisons into minimum, maximum and select
# instructions. -ffast-math would also make division inexact, which the image kernels cannot have.
vector_args = ['-ffinite-math-only', '-fno-signed-zeros', '-fno-trapping-math', '-fno-math-errno']

subdir('po')
subdir('data')
subdir('src')
subdir('tests')
