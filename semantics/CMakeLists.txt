semrun_library(semantics ${CMAKE_CURRENT_SOURCE_DIR} EXCEPT command)
target_link_libraries(semrun_semantics
    PUBLIC PkgConfig::SEMRUN_GMP fmt::fmt
    PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

file(GLOB library_texts CONFIGURE_DEPENDS library/*.pl)
foreach(text ${library_texts})
    semrun_embed_text(${text})
endforeach()

# Boost.Spirit is slow to compile, and stays in a unit of its own.
set_source_files_properties(syntax/tokens.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(PROJECT_IS_TOP_LEVEL)
    semrun_library(command command)
    target_link_libraries(semrun_command PUBLIC semrun_semantics PRIVATE CLI11::CLI11)
    target_compile_definitions(semrun_command PRIVATE SEMRUN_VERSION="${PROJECT_VERSION}")
endif()
