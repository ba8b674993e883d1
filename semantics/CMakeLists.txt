folder_library(semantics)
target_link_libraries(semantics PUBLIC PkgConfig::GMP fmt::fmt PRIVATE $<BUILD_INTERFACE:Boost::headers>)

file(GLOB library_texts CONFIGURE_DEPENDS library/*.pl)
foreach(text ${library_texts})
    embed_text(${text})
endforeach()

# Boost.Spirit is slow to compile, and stays in a unit of its own.
set_source_files_properties(syntax/tokens.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
