# The programs that scripts/bench runs. They are built with the tests, but are not tests.
# NAME.c with a main is the program build/tests/bench/bench_NAME; the other files are shared.
file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(benchmarking STATIC)
target_link_libraries(benchmarking PUBLIC host samples)
target_compile_definitions(benchmarking PUBLIC ARCSTEP_BINARY="${PROJECT_BINARY_DIR}/arcstep")
set_source_files_properties(time_and_memory.c PROPERTIES COMPILE_DEFINITIONS
                            "_DEFAULT_SOURCE;_DARWIN_C_SOURCE") # For wait4.
add_custom_target(benchmarks DEPENDS arcstep)

foreach(source ${sources})
    file(STRINGS ${source} main REGEX "^int main\\(")
    if(main)
        get_filename_component(name ${source} NAME_WE)
        add_executable(bench_${name} ${source})
        target_link_libraries(bench_${name} PRIVATE benchmarking)
        add_dependencies(benchmarks bench_${name})
    else()
        target_sources(benchmarking PRIVATE ${source})
    endif()
endforeach()
