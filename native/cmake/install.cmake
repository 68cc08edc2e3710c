# What `cmake --install` gives C users.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

foreach(library chorba chorba_static)
  add_library(chorba::${library} ALIAS ${library})
  target_include_directories(${library} INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/chorba)
install(TARGETS chorba chorba_static EXPORT chorba)
install(FILES include/chorba.h TYPE INCLUDE)
install(EXPORT chorba NAMESPACE chorba:: FILE chorba-config.cmake DESTINATION ${package_dir})
write_basic_package_version_file(chorba-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/chorba-config-version.cmake DESTINATION ${package_dir})

# Relative to the file itself, so that `--prefix` at install time works.
file(RELATIVE_PATH pc_includedir ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/chorba.pc.in chorba.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/chorba.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
