# Not shipped. It runs the C tests on the ARM code as the Clang of the macOS and Windows binaries
# compiles it.
include("${CMAKE_CURRENT_LIST_DIR}/linux-aarch64.cmake")
set(CMAKE_C_COMPILER_TARGET aarch64-linux-gnu)
include("${CMAKE_CURRENT_LIST_DIR}/clang.cmake")
