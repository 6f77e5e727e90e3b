# build-aux/fuzz configures a build for these, and runs them.
fuzzers = {
  'color': ['fuzz-color.c', []],
  'palette': ['fuzz-palette.c', []],
  'store': ['fuzz-store.c', []],
}
foreach extension : ['gpl', 'ase', 'hex', 'json', 'csv', 'css', 'pal', 'txt', 'ini']
  fuzzers += {extension: ['fuzz-reader.c', ['-DEXTENSION="@0@"'.format(extension)]]}
endforeach

fuzz_targets = []
foreach name, recipe : fuzzers
  fuzz_targets += executable(
    'fuzz-' + name,
    recipe[0],
    c_args: recipe[1],
    link_args: '-fsanitize=fuzzer',
    dependencies: palette_dep,
  )
endforeach
alias_target('fuzzers', fuzz_targets)
