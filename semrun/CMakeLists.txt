# The core, and the library on top of it.

semrun_library(core core)
target_link_libraries(semrun_core PUBLIC semrun_machines semrun_checker)

semrun_library(api api)
add_library(semrun::semrun ALIAS semrun_api)
# In a unity build, GCC objects to a member whose type is local to its file.
set_target_properties(semrun_api PROPERTIES EXPORT_NAME semrun UNITY_BUILD OFF)
target_link_libraries(semrun_api PRIVATE semrun_core)
target_compile_features(semrun_api INTERFACE cxx_std_20)
target_include_directories(semrun_api INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api/include>)

if(NOT PROJECT_IS_TOP_LEVEL)
    return()
endif()

# The target loads the first library of a pkg-config module only when it needs it, from the file that
# the macro SEMRUN_<MODULE>_LIBRARY names: the one with a major version, as a linker would have it.
function(semrun_load_on_demand target module)
    list(GET ${module}_LINK_LIBRARIES 0 link)
    file(REAL_PATH ${link} file)
    string(REGEX REPLACE "(\\.so\\.[0-9]+)[.0-9]*$" "\\1" file ${file})
    set(SEMRUN_${module}_LIBRARY ${file} PARENT_SCOPE)
    target_compile_definitions(${target} PRIVATE SEMRUN_${module}_LIBRARY="${file}")
    target_include_directories(${target} SYSTEM PRIVATE ${${module}_INCLUDE_DIRS})
    target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS})
endfunction()

# The services.

semrun_library(views views)
target_link_libraries(semrun_views PUBLIC semrun_core)
if(semrun_commands)
    semrun_load_on_demand(semrun_views GRAPHVIZ)
endif()
foreach(part html css js)
    semrun_embed_text(${CMAKE_CURRENT_SOURCE_DIR}/views/formats/html/page.${part})
endforeach()

semrun_library(analysis analysis)
target_link_libraries(semrun_analysis PUBLIC semrun_core)

semrun_library(why why)
target_link_libraries(semrun_why PUBLIC semrun_analysis semrun_views)

semrun_library(grading grading)
target_link_libraries(semrun_grading PUBLIC semrun_analysis)

semrun_library(testing testing)
target_link_libraries(semrun_testing
    PUBLIC semrun_core semrun_command PRIVATE rapidcheck simdjson::simdjson)
semrun_embed_text(${CMAKE_CURRENT_SOURCE_DIR}/testing/engines/serve.pl)
semrun_embed_text(${CMAKE_CURRENT_SOURCE_DIR}/testing/engines/serve_calls.pl)

# The module for a browser, and the command.

add_subdirectory(web)
if(NOT semrun_commands)
    return()
endif()

semrun_library(cli cli)
target_link_libraries(semrun_cli
    PUBLIC semrun_views semrun_why semrun_grading semrun_testing semrun_command PRIVATE Threads::Threads)
semrun_load_on_demand(semrun_cli EDIT)

add_executable(semrun cli/main.cpp)
target_link_libraries(semrun PRIVATE semrun_cli)
# As one target, they have one measure of progress.
add_custom_target(commands)
add_dependencies(commands semrun semcheck)

add_subdirectory(cli/packaging)

# The macros of Graphviz and libedit stay in units of their own.
set_source_files_properties(views/formats/graphviz/graph.cpp cli/toplevel/line_editor.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
