# What `cmake --install` copies. Nothing here records the prefix, and the program reads none of
# these files, so the prefix can be chosen when installing and the tree moved afterwards.
include(GNUInstallDirs)

function(install_shell_help)
    file(STRINGS lessons/course.txt names REGEX "^[^#]" ENCODING UTF-8)
    list(JOIN names " " LESSONS)
    string(REPLACE "-" "\\-" LESSONS_IN_ROFF "${LESSONS}")
    configure_file(assets/shell/arcstep.1.in arcstep.1 @ONLY)
    configure_file(assets/shell/arcstep.bash.in arcstep.bash @ONLY)
    install(FILES "${PROJECT_BINARY_DIR}/arcstep.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES "${PROJECT_BINARY_DIR}/arcstep.bash" RENAME arcstep
            DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endfunction()

function(install_desktop_entry)
    set(icons "${CMAKE_INSTALL_DATADIR}/icons/hicolor")
    install(FILES assets/desktop/arcstep.desktop
            DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
    install(FILES assets/desktop/arcstep.svg DESTINATION "${icons}/scalable/apps")
    install(FILES assets/desktop/arcstep.png DESTINATION "${icons}/128x128/apps")
endfunction()

# The pages and the schema lie as they do in the checkout, so that links between them work.
function(install_documentation)
    install(FILES README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")
    install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DOCDIR}")
    install(FILES assets/lesson.schema.json DESTINATION "${CMAKE_INSTALL_DOCDIR}/assets")
    install(DIRECTORY lessons/ DESTINATION "${CMAKE_INSTALL_DOCDIR}/examples"
            FILES_MATCHING PATTERN "*.json")
endfunction()

install(TARGETS arcstep)
install_shell_help()
install_desktop_entry()
install_documentation()
