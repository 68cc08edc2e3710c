# Included by the two macOS toolchains, once they have named their CPU.
set(CMAKE_SYSTEM_NAME Darwin)
# The oldest macOS that JDK 25 runs on.
set(CMAKE_OSX_DEPLOYMENT_TARGET 11.0 CACHE STRING "The oldest macOS to run on")
set(CMAKE_C_COMPILER_TARGET ${CMAKE_SYSTEM_PROCESSOR}-apple-macos${CMAKE_OSX_DEPLOYMENT_TARGET})
include("${CMAKE_CURRENT_LIST_DIR}/without-sdk.cmake")
find_program(CMAKE_INSTALL_NAME_TOOL llvm-install-name-tool HINTS "${llvm_tools}" REQUIRED)
