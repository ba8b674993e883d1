folder_library(commands)
target_link_libraries(commands
    PUBLIC machines checker
    PRIVATE CLI11::CLI11 PkgConfig::GRAPHVIZ PkgConfig::EDIT rapidcheck simdjson::simdjson)
target_compile_definitions(commands PRIVATE SEMRUN_VERSION="${PROJECT_VERSION}")

add_executable(semrun main.cpp)
target_link_libraries(semrun PRIVATE commands)

foreach(part html css js)
    embed_text(${CMAKE_CURRENT_SOURCE_DIR}/views/formats/html/page.${part})
endforeach()
