image_libraries = [
  dependency('gdk-pixbuf-2.0', version: '>= 2.42', include_type: 'system'),
  dependency('lcms2', include_type: 'system'),
  dependency('libjpeg', include_type: 'system'),
  dependency('libpng', version: '>= 1.6.32', include_type: 'system'),
  dependency('zlib', include_type: 'system'),
]

# The loops are written to be vectorised, which GCC does in earnest only at this level.
vectorised = ['optimization=3']

# hp_kernel_list() checks the processor for the same features.
kernel_targets = {'baseline': []}
if host_machine.cpu_family() == 'x86_64'
  kernel_targets += {
    'avx2': ['-mavx2', '-mfma'],
    'avx512': ['-mavx512bw', '-mavx512dq', '-mavx512vl', '-mprefer-vector-width=512'],
  }
endif

kernel_libs = []
foreach name, target_args : kernel_targets
  kernel_libs += static_library(
    'hp-kernel-' + name,
    'hp-kernel.c',
    c_args: [strict_args, vector_args, target_args, '-DHP_KERNEL=' + name],
    dependencies: color_dep,
    override_options: vectorised,
  )
endforeach

image_lib = static_library(
  'hp-image',
  'hp-container-bmp.c',
  'hp-container-gif.c',
  'hp-container-heif.c',
  'hp-container.c',
  'hp-converter.c',
  'hp-decode-jpeg.c',
  'hp-decode-pixbuf.c',
  'hp-decode-png.c',
  'hp-decoder.c',
  'hp-encode-jpeg.c',
  'hp-encode-png.c',
  'hp-exif.c',
  'hp-image-load.c',
  'hp-image-save.c',
  'hp-image.c',
  'hp-jpeg-source.c',
  'hp-loader.c',
  'hp-main-colors.c',
  'hp-memory.c',
  'hp-notice.c',
  'hp-orientation.c',
  'hp-parallel.c',
  'hp-pixels.c',
  'hp-png-color.c',
  'hp-preview.c',
  'hp-probe.c',
  'hp-profile.c',
  'hp-pyramid.c',
  c_args: strict_args,
  dependencies: [color_dep, gio, image_libraries],
  link_with: kernel_libs,
  override_options: vectorised,
)

image_dep = declare_dependency(
  link_with: image_lib,
  include_directories: '.',
  dependencies: [color_dep, gio],
)
