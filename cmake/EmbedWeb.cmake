# Compiles the web replay's page, style sheet and scripts into the export library, as
# export/web/assets.h declares them. Changing one of them runs this again.
include("${CMAKE_CURRENT_LIST_DIR}/EmbedBytes.cmake")

function(embed_web folder output)
    set(code "/* Generated from assets/web/ by cmake/EmbedWeb.cmake. */\n")
    string(APPEND code "#include \"export/web/assets.h\"\n\n")
    embed_bytes(code WEB_PAGE "${folder}/page.html")
    embed_bytes(code WEB_STYLE "${folder}/page.css")
    embed_bytes(code WEB_PICTURES "${folder}/pictures.js")
    embed_bytes(code WEB_SCRIPT "${folder}/page.js")
    embed_bytes(code WEB_CONTROLS "${folder}/controls.js")
    write_source("${output}" "${code}")
endfunction()

embed_web("${PROJECT_SOURCE_DIR}/assets/web" "${PROJECT_BINARY_DIR}/web_assets.c")
target_sources(export PRIVATE "${PROJECT_BINARY_DIR}/web_assets.c")
