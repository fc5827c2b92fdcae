/* Reads how a lesson opens: its algorithm and search, and the lanes of its comparison. */
#include "lesson/read/notes_and_claims.h"

#include "base/string_builder.h"
#include "engine/fit_to_problem.h"

#define LINEUP_EXAMPLES "[\"ac3\", \"ac2001\"] or [\"bt\", \"ac+fc\", \"mac\"]"

bool read_first_run(const Reader *reader, const Json *algorithm, const Json *search,
                    Teaching *teaching) {
    if (search && !read_search(reader, search, &teaching->options)) {
        return false;
    }
    if (!algorithm) {
        return true;
    }
    teaching->algorithm = read_algorithm(reader, algorithm);
    teaching->algorithm_offset = algorithm->offset;
    if (!teaching->algorithm) {
        return false;
    }
    const char *refusal =
        refusal_to_search(teaching->algorithm, teaching->options, reader->scratch);
    return !refusal || fail_at(reader, algorithm, "%s", refusal);
}

/* Returns the names with commas between, as on the command line; or NULL after a fault. */
static const char *read_lane_names(const Reader *reader, const Json *json) {
    if (json->kind == JSON_STRING) {
        return tidy_text(reader, json);
    }
    if (!expect_kind(reader, json, JSON_ARRAY, "a list, like " LINEUP_EXAMPLES)) {
        return NULL;
    }
    Builder names = {.arena = reader->scratch};
    for (const Json *item = json->first; item; item = item->next) {
        if (!expect_kind(reader, item, JSON_STRING, "an algorithm or a search, like \"ac3\"")) {
            return NULL;
        }
        builder_printf(&names, "%s%s", item == json->first ? "" : ",", tidy_text(reader, item));
    }
    return builder_text(&names);
}

bool read_lineup(const Reader *reader, const Json *json, Teaching *teaching) {
    if (!json) {
        return true;
    }
    const char *names = read_lane_names(reader, json);
    teaching->lineup_offset = json->offset;
    return names && (lineup_parse(names, &teaching->lineup) ||
                     fail_at(reader, json,
                             "these cannot be compared; name two or three different arc "
                             "consistency algorithms, or searches, like " LINEUP_EXAMPLES));
}
