file(GLOB core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(core STATIC ${core_sources})
target_link_libraries(core PUBLIC machines checker)

folder_library(commands)
target_link_libraries(commands
    PUBLIC core
    PRIVATE CLI11::CLI11 PkgConfig::GRAPHVIZ PkgConfig::EDIT rapidcheck simdjson::simdjson)
target_compile_definitions(commands PRIVATE SEMRUN_VERSION="${PROJECT_VERSION}")

# The macros of Graphviz and libedit stay in units of their own.
set_source_files_properties(views/formats/graphviz/graph.cpp cli/toplevel/line_editor.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

embed_text(${CMAKE_CURRENT_SOURCE_DIR}/testing/engines/serve.pl)

add_executable(semrun cli/main.cpp)
target_link_libraries(semrun PRIVATE commands)

foreach(part html css js)
    embed_text(${CMAKE_CURRENT_SOURCE_DIR}/views/formats/html/page.${part})
endforeach()

add_library(api STATIC api/api.cpp)
set_target_properties(api PROPERTIES EXPORT_NAME semrun UNITY_BUILD OFF)
target_link_libraries(api PRIVATE core)
target_compile_features(api INTERFACE cxx_std_20)
target_include_directories(api INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

add_subdirectory(cli/packaging)
