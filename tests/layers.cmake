# Fails if a folder of src/ includes a header that it may not use. The linker catches calls into a
# later layer, but not the use of its types, macros or inline functions. It also fails if code
# outside a mode's folders could test for that mode.
#
#     cmake -DSOURCES=/path/to/src -P tests/layers.cmake
cmake_minimum_required(VERSION 3.16)

set(layers base csp events engine replay compare narrate lesson formats document assess scene view
           paint app export host cli)
set(layers_with_sdl paint host)

# A layer may use itself and those before it. Scenes and the painter know nothing of what they show,
# and marking a student's work needs no files but the lesson.
function(usable_by layer result)
    list(FIND layers ${layer} position)
    math(EXPR count "${position} + 1")
    list(SUBLIST layers 0 ${count} usable)
    if(layer STREQUAL "scene")
        set(usable base scene)
    elseif(layer STREQUAL "paint")
        set(usable base scene paint)
    elseif(layer STREQUAL "assess")
        list(REMOVE_ITEM usable formats document)
    endif()
    set(${result} ${usable} PARENT_SCOPE)
endfunction()

function(check_include source layer header)
    usable_by(${layer} usable)
    string(REGEX MATCH "^[^/]*" folder ${header})
    if(header MATCHES "\\.\\./")
        message(SEND_ERROR "src/${source} includes ${header}; name it from src/ instead")
    elseif(folder IN_LIST layers AND NOT folder IN_LIST usable)
        message(SEND_ERROR "src/${source} includes ${header}, but ${layer}/ may not use ${folder}/")
    elseif(header MATCHES "(^|/)SDL" AND NOT layer IN_LIST layers_with_sdl)
        message(SEND_ERROR "src/${source} includes ${header}, but ${layer}/ may not use SDL")
    endif()
endfunction()

# A mode has a folder in app/modes/ and one of the same name in view/modes/. Its headers are private
# to those two.
function(check_mode_include source mode header)
    if(header MATCHES "/modes/([^/]+)/" AND NOT CMAKE_MATCH_1 STREQUAL mode)
        message(SEND_ERROR "src/${source} includes ${header}, which is private to its mode")
    endif()
endfunction()

# Outside its own folders, a mode may only be entered: `.kind = MODE_EDIT`. The registry in app/app.c
# and the grader, which makes an answer's replay, are the exceptions.
function(check_mode_tests source mode)
    set(names WATCH COMPARE PRACTISE EDIT ANSWER)
    string(TOUPPER "${mode}" own)
    list(REMOVE_ITEM names "${own}")
    list(JOIN names "|" others)
    set(tests "(${others})_(MODE|VIEW)[^A-Z_]|([=!]= |case |states.)MODE_(${others})[^A-Z_]")
    if(NOT mode STREQUAL "answer")
        string(APPEND tests "|playback->replay")
    endif()
    if(NOT mode)
        string(APPEND tests "|(->|[.])mode_state([^ ]| [^=]| ==)")
    endif()
    file(READ ${SOURCES}/${source} text)
    string(REGEX REPLACE "extern const Mode[^;]*|\\[MODE_[A-Z]+] = &[A-Z_]+" "" text "${text}")
    if(NOT source MATCHES "^assess/" AND text MATCHES "${tests}")
        message(SEND_ERROR "src/${source} tests for a mode, by '${CMAKE_MATCH_0}'")
    endif()
endfunction()

file(GLOB_RECURSE sources RELATIVE ${SOURCES} ${SOURCES}/*.c ${SOURCES}/*.h)
if(NOT sources)
    message(FATAL_ERROR "there are no C files in '${SOURCES}'")
endif()

set(directive "^[ \t]*#[ \t]*include[ \t]*[<\"]([^>\"]+)")
foreach(source ${sources})
    string(REGEX MATCH "^[^/]*" layer ${source})
    if(NOT layer IN_LIST layers)
        message(SEND_ERROR "src/${source} is in no layer; add its folder to tests/layers.cmake")
        continue()
    endif()
    set(mode "")
    if(source MATCHES "/modes/([^/]+)/")
        set(mode ${CMAKE_MATCH_1})
    endif()
    check_mode_tests(${source} "${mode}")
    file(STRINGS ${SOURCES}/${source} lines REGEX ${directive} ENCODING UTF-8)
    foreach(line IN LISTS lines)
        if(line MATCHES ${directive})
            check_include(${source} ${layer} ${CMAKE_MATCH_1})
            check_mode_include(${source} "${mode}" ${CMAKE_MATCH_1})
        endif()
    endforeach()
endforeach()
