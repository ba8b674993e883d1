# A project that takes the library from a git URL, and objects to whatever else comes with it.
cmake_minimum_required(VERSION 3.25)
project(fetching VERSION 1.0 LANGUAGES CXX)

# Names that any project might use.
foreach(name api core checker example)
    add_custom_target(${name})
endforeach()
set(BUILD_TESTING ON)
enable_testing()

include(FetchContent)
FetchContent_Declare(semrun GIT_REPOSITORY ${URL} GIT_TAG main)
FetchContent_MakeAvailable(semrun)

add_executable(user ../example/main.cpp)
target_link_libraries(user PRIVATE semrun::semrun)

set(folders ${semrun_SOURCE_DIR})
while(folders)
    list(POP_FRONT folders folder)
    get_directory_property(more DIRECTORY ${folder} SUBDIRECTORIES)
    get_directory_property(own_targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
    get_directory_property(own_tests DIRECTORY ${folder} TESTS)
    list(APPEND folders ${more})
    list(APPEND found ${own_targets} ${own_tests})
endwhile()
list(SORT found)
if(NOT found STREQUAL "semrun_api;semrun_checker;semrun_core;semrun_machines;semrun_semantics")
    message(FATAL_ERROR "semrun brings these targets and tests: ${found}")
endif()

foreach(name CMAKE_BUILD_TYPE CMAKE_CXX_FLAGS CMAKE_CXX_STANDARD CMAKE_EXPORT_COMPILE_COMMANDS
        CMAKE_RUNTIME_OUTPUT_DIRECTORY CMAKE_UNITY_BUILD)
    if(${name})
        message(FATAL_ERROR "semrun has set ${name} to ${${name}}")
    endif()
endforeach()
