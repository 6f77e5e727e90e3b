image_dep = declare_dependency(dependencies: color_dep)
