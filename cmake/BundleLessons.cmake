# Compiles the lessons that lessons/course.txt lists into the lesson library, so that the program
# needs no files beside it. In that list "# Name" starts a chapter, and any other line that is not
# blank names lessons/NAME.json. Changing, adding or removing a lesson runs this again.
include("${CMAKE_CURRENT_LIST_DIR}/EmbedBytes.cmake")

function(bundle_lessons folder output)
    file(GLOB unlisted CONFIGURE_DEPENDS "${folder}/*.json")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${folder}/course.txt")
    file(STRINGS "${folder}/course.txt" lines ENCODING UTF-8)
    set(chapter "")
    set(arrays "")
    set(rows "")
    set(count 0)
    foreach(line IN LISTS lines)
        string(STRIP "${line}" line)
        if(line MATCHES "^# *(.*)$")
            string(REGEX REPLACE "([\"\\\\])" "\\\\\\1" chapter "${CMAKE_MATCH_1}")
        elseif(NOT line STREQUAL "")
            set(path "${folder}/${line}.json")
            if(NOT path IN_LIST unlisted)
                message(FATAL_ERROR "course.txt lists ${line} twice, or ${path} is missing")
            endif()
            list(REMOVE_ITEM unlisted "${path}")
            set(array lesson_${count})
            string(APPEND arrays "static ")
            embed_bytes(arrays ${array} "${path}")
            string(APPEND rows "    {\"${line}\", \"${chapter}\", ${array}, sizeof ${array} - 1},\n")
            math(EXPR count "${count} + 1")
        endif()
    endforeach()
    if(unlisted)
        message(FATAL_ERROR "Add these to ${folder}/course.txt: ${unlisted}")
    endif()

    string(CONCAT code
           "/* Generated from lessons/ by cmake/BundleLessons.cmake. */\n"
           "#include \"lesson/bundled_lessons.h\"\n\n${arrays}\n"
           "const BundledLesson bundled_lessons[] = {\n${rows}};\n"
           "const int bundled_lesson_count = ${count};\n")
    write_source("${output}" "${code}")
endfunction()

bundle_lessons("${PROJECT_SOURCE_DIR}/lessons" "${PROJECT_BINARY_DIR}/bundled_lessons.c")
target_sources(lesson PRIVATE "${PROJECT_BINARY_DIR}/bundled_lessons.c")
