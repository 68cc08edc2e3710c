# Copies the shared library to CHORBA_BUNDLE_DIR, under the name that the Java loader looks for.
if(CHORBA_BUNDLE_DIR)
  string(TOLOWER "${CMAKE_SYSTEM_NAME}" os)
  string(REPLACE darwin macos os "${os}")
  set(folder "${CHORBA_BUNDLE_DIR}/${os}-${cpu}")
  add_custom_target(chorba_bundle ALL
    COMMAND ${CMAKE_COMMAND} -E make_directory "${folder}"
    COMMAND ${CMAKE_COMMAND} -E copy_if_different $<TARGET_FILE:chorba>
            "${folder}/libchorba${CMAKE_SHARED_LIBRARY_SUFFIX}"
    DEPENDS chorba
    VERBATIM)
endif()
