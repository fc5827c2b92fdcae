include_guard()

# Appends to the variable `result` a C array called `name`, of a file's bytes and then a zero.
# Bytes rather than a string, which C11 limits to 4,095 characters.
function(embed_bytes result name path)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
    file(READ "${path}" bytes HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
    set(${result} "${${result}}const unsigned char ${name}[] = {${bytes}0};\n" PARENT_SCOPE)
endfunction()

# Touches the file only if its text has changed.
function(write_source output text)
    file(WRITE "${output}.new" "${text}")
    configure_file("${output}.new" "${output}" COPYONLY)
endfunction()
