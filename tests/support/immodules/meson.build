# Python's windows load it too, and have no sanitizer.
exact_bounds = shared_module(
  'exact-bounds',
  'exact-bounds.c',
  dependencies: toolkit,
  override_options: ['b_sanitize=none'],
)
