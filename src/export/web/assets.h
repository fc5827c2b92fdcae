/* The files of assets/web/, compiled in by cmake/EmbedWeb.cmake. Each is a constant string. */
#pragma once

extern const unsigned char WEB_PAGE[], WEB_STYLE[], WEB_PICTURES[], WEB_SCRIPT[], WEB_CONTROLS[];
