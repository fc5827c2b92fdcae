cmake_minimum_required(VERSION 3.20)
project(arcstep VERSION 0.1.0 LANGUAGES C)

if(NOT EMSCRIPTEN)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(CMOCKA QUIET cmocka)
endif()

option(ARCSTEP_TESTS "Build the tests; by default, if cmocka is installed" ${CMOCKA_FOUND})
option(ARCSTEP_WERROR "Treat warnings as errors" OFF)
option(ARCSTEP_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2") # Without NDEBUG: asserted invariants stay on.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_definitions(_XOPEN_SOURCE=700)
add_compile_options(
    -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wcast-qual -Wwrite-strings
    -Wstrict-prototypes -Wmissing-prototypes -Wold-style-definition -Wdouble-promotion -Wformat=2
    -Wundef -Wvla)
if(ARCSTEP_WERROR)
    add_compile_options(-Werror)
endif()
if(ARCSTEP_SANITIZE)
    add_compile_options(-g -O1 -fsanitize=address,undefined,float-cast-overflow
                        -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined,float-cast-overflow)
endif()

if(EMSCRIPTEN)
    include(cmake/Web.cmake)
    return()
endif()

pkg_check_modules(CJSON REQUIRED IMPORTED_TARGET libcjson)
pkg_check_modules(EXPAT REQUIRED IMPORTED_TARGET expat>=2.4)
pkg_check_modules(PAINT REQUIRED IMPORTED_TARGET cairo fontconfig harfbuzz SDL2_ttf>=2.0.18)
pkg_check_modules(SDL REQUIRED IMPORTED_TARGET sdl2)

# One library per folder of src/, linked only to the layers it may use.
function(layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/${name}/*.c)
    list(FILTER sources EXCLUDE REGEX "/src/host/web/")
    add_library(${name} STATIC ${sources})
    target_include_directories(${name} PUBLIC src)
    target_link_libraries(${name} PUBLIC ${ARGN})
endfunction()

layer(base m)
layer(csp base)
layer(events csp)
layer(engine events)
layer(replay engine)
layer(compare replay)
layer(narrate compare)
layer(lesson narrate PkgConfig::CJSON)
layer(formats lesson PkgConfig::EXPAT)
layer(document formats)
layer(assess lesson)
layer(scene base)
layer(view scene document assess)
layer(paint scene PkgConfig::PAINT)
layer(app view)
layer(export app paint)
layer(host export PkgConfig::SDL)

include(cmake/BundleLessons.cmake)
include(cmake/EmbedWeb.cmake)
include(cmake/WindowIcon.cmake)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.c)
add_executable(arcstep ${cli_sources})
target_link_libraries(arcstep PRIVATE host)
target_compile_definitions(arcstep PRIVATE ARCSTEP_VERSION="${PROJECT_VERSION}")

include(cmake/Install.cmake)
include(cmake/Package.cmake)

if(ARCSTEP_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(tests/bench)
endif()
