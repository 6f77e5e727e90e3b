# A folder's headers are visible only through its dependency object, so an include that points
# the wrong way does not compile.
subdir('base')
subdir('color')
subdir('light')
subdir('notation')
subdir('plot')
subdir('image')
subdir('palette')
subdir('cli')
subdir('app')
