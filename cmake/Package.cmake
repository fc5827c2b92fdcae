# The .deb that `cpack` makes of what Install.cmake lists.
set(ARCSTEP_PACKAGER "No maintainer <nobody@arcstep.invalid>" CACHE STRING
    "Who answers for the .deb, as Name <address>")

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/DebianExtras.cmake")
set(CPACK_PACKAGE_CONTACT "${ARCSTEP_PACKAGER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "step-by-step tutor for constraint propagation")
set(CPACK_PACKAGE_DESCRIPTION
"Arcstep replays AC-3, AC-4, AC-6, path consistency and search on the
constraint graph, forwards and backwards, beside the pseudocode and what the
algorithm holds in memory. It comes with a course of lessons, opens lessons of
your own, and exports slides, trace tables and web pages.")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, fonts-inter")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, fonts-noto-cjk, minizinc")

include(CPack)
