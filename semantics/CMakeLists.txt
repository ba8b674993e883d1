folder_library(semantics)
target_link_libraries(semantics PUBLIC PkgConfig::GMP fmt::fmt PRIVATE $<BUILD_INTERFACE:Boost::headers>)

file(GLOB library_texts CONFIGURE_DEPENDS library/*.pl)
foreach(text ${library_texts})
    embed_text(${text})
endforeach()
