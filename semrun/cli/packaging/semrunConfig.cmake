# Gives the target semrun::semrun. The others are what it is made of, and have no headers.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(simdjson)
find_dependency(PkgConfig)
pkg_check_modules(SEMRUN_GMP REQUIRED QUIET IMPORTED_TARGET gmpxx)
include(${CMAKE_CURRENT_LIST_DIR}/semrunTargets.cmake)
