# How the shared library is linked on each operating system.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CHORBA_SANITIZE)
  # Linked against no C library, the few functions used bind by name to whichever the process has:
  # any glibc, or musl.
  target_link_options(chorba PRIVATE -nostdlib -Wl,-z,noexecstack,-z,now,-z,relro,--hash-style=both
    -Wl,-Bsymbolic-functions)
elseif(MINGW)
  target_link_options(chorba PRIVATE -static-libgcc -Wl,--no-insert-timestamp)
endif()
