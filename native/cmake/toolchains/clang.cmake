# Included by the toolchains that use Clang and lld, once they have named their target.
find_program(CHORBA_CLANG NAMES clang-19 clang REQUIRED DOC "The Clang for cross builds")
set(CMAKE_C_COMPILER "${CHORBA_CLANG}")
set(CMAKE_EXE_LINKER_FLAGS_INIT -fuse-ld=lld)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -fuse-ld=lld)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CHORBA_CLANG)

# Debian keeps the other tools of a version beside the real compiler, and off the PATH.
get_filename_component(llvm_tools "${CHORBA_CLANG}" REALPATH)
get_filename_component(llvm_tools "${llvm_tools}" DIRECTORY)
find_program(CMAKE_AR llvm-ar HINTS "${llvm_tools}" REQUIRED)
find_program(CMAKE_RANLIB llvm-ranlib HINTS "${llvm_tools}" REQUIRED)
