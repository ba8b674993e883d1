find_package(GTest REQUIRED)
find_package(Python3 REQUIRED)
include(GoogleTest)

# The suites spend their time in the libraries, so their own code is built for a quick build.
add_compile_options(-O0)
add_compile_definitions(
    SEMRUN_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SEMRUN_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

# One program for the tests of each top folder, linked to no more than that folder may use.
function(suite folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(sources)
        add_executable(${folder}_tests ${sources})
        target_link_libraries(${folder}_tests PRIVATE ${ARGN} test_support GTest::gmock GTest::gtest_main rapidcheck)
        semrun_group_by_folder(${folder}_tests)
        gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
    endif()
endfunction()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC semrun_semantics)

suite(semantics semrun_semantics)
suite(machines semrun_machines)
suite(checker semrun_checker)
suite(semrun semrun_cli semrun::semrun simdjson::simdjson)
if(TARGET semrun_tests)
    add_dependencies(semrun_tests semrun semcheck)
endif()
add_subdirectory(fuzz)

add_executable(example install/example/main.cpp)
target_link_libraries(example PRIVATE semrun::semrun)
add_test(NAME Library.Example COMMAND example)
add_test(NAME Library.FetchContent COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/try_fetching.sh)

function(python_test name script)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
endfunction()

python_test(Layout.Holds layout/layout.py ${PROJECT_SOURCE_DIR})
python_test(Layout.CanFail layout/layout_test.py)

file(GLOB tables CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/released released/*/*.txt)
foreach(table ${tables})
    python_test(Released/${table} released/check.py ${PROJECT_BINARY_DIR}/bin
        ${CMAKE_CURRENT_SOURCE_DIR}/released/${table})
endforeach()

set(bin ${PROJECT_BINARY_DIR}/bin)
file(GLOB tables CONFIGURE_DEPENDS dialect/goals/*.pl)
foreach(table ${tables})
    get_filename_component(name ${table} NAME_WE)
    python_test(Dialect/Goals.${name} dialect/compare.py ${bin} ${table})
endforeach()
file(GLOB programs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/corpus/homework/*.pl)
foreach(program ${programs})
    get_filename_component(name ${program} NAME_WE)
    python_test(Dialect/Homework.${name} dialect/homework.py ${bin} ${program})
endforeach()
file(GLOB pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/*.md ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/corpus/*.md ${PROJECT_SOURCE_DIR}/corpus/*/*.md)
foreach(page ${pages})
    python_test(Manual/${page} manual/manual.py ${bin} ${PROJECT_SOURCE_DIR}/${page})
endforeach()
python_test(Manual.CanFail manual/manual_test.py ${bin})
python_test(Dialect.Plunit dialect/plunit.py ${bin})
