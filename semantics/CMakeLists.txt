semrun_library(semantics ${CMAKE_CURRENT_SOURCE_DIR} EXCEPT command)
target_link_libraries(semrun_semantics
    PUBLIC PkgConfig::SEMRUN_GMP fmt::fmt
    PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# Makes library/NAME.inc, with a row {name, text} for each of the files.
function(semrun_embed_shelf name)
    set(rows "")
    foreach(file ${ARGN})
        semrun_embed_text(${CMAKE_CURRENT_SOURCE_DIR}/${file})
        string(APPEND rows "{\"${file}\",\n#include \"semantics/${file}.inc\"\n},\n")
    endforeach()
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/semantics/library/${name}.inc
        CONTENT "@rows@" @ONLY)
endfunction()

file(GLOB common CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} library/*.pl)
file(GLOB swi CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} library/swi/*.pl)
list(REMOVE_ITEM common library/first_edition.pl)
semrun_embed_shelf(common ${common})
semrun_embed_shelf(swi ${swi})
semrun_embed_shelf(first_edition library/first_edition.pl)

# Boost.Spirit is slow to compile, and stays in a unit of its own.
set_source_files_properties(syntax/tokens.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(semrun_commands)
    semrun_library(command command)
    target_link_libraries(semrun_command PUBLIC semrun_semantics PRIVATE CLI11::CLI11)
    target_compile_definitions(semrun_command PRIVATE SEMRUN_VERSION="${PROJECT_VERSION}")
endif()
