# Included by the toolchains that have ../stubs in place of the target's C library. The stubs are
# enough for libchorba, but not for a program.
include("${CMAKE_CURRENT_LIST_DIR}/clang.cmake")
get_filename_component(CHORBA_STUBS "${CMAKE_CURRENT_LIST_DIR}/../stubs" ABSOLUTE)
set(CMAKE_C_FLAGS_INIT "-nostdlibinc -Werror=implicit-function-declaration")
set(CMAKE_C_STANDARD_INCLUDE_DIRECTORIES "${CHORBA_STUBS}/include")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CHORBA_BUILD_TESTS OFF CACHE BOOL "Build the CTest tests")
