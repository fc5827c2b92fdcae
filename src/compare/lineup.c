#include "compare/lineup.h"

#include <ctype.h>
#include <string.h>

const SearchEntry SEARCH_ENTRIES[SEARCH_ENTRY_COUNT] = {
    {{NULL, SEARCH_BT, false}, "bt", "BT", "Backtracking"},
    {{NULL, SEARCH_BT, true}, "ac+bt", "AC+BT", "AC, then backtracking"},
    {{NULL, SEARCH_FC, false}, "fc", "FC", "Forward checking"},
    {{NULL, SEARCH_FC, true}, "ac+fc", "AC+FC", "AC, then forward checking"},
    {{NULL, SEARCH_MAC, false}, "mac", "MAC", "MAC"},
    {{NULL, SEARCH_SPLIT, false}, "split", "Split", "Domain splitting"},
};

const Lineup USUAL_LINEUP = {.items = {&AC3, &AC4, &AC6}, .count = 3};
static const Lineup USUAL_SEARCHES = {.searches = {SEARCH_BT, SEARCH_FC, SEARCH_MAC}, .count = 3};

static bool can_preprocess(SearchKind search) {
    return search == SEARCH_BT || search == SEARCH_FC;
}

static Entrant searcher(SearchKind search, bool preprocess) {
    return (Entrant){NULL, search, preprocess && can_preprocess(search)};
}

static bool same(Entrant a, Entrant b) {
    return a.algorithm == b.algorithm && a.search == b.search && a.preprocess == b.preprocess;
}

int entrant_index(Entrant entrant) {
    if (entrant.algorithm) {
        return algorithm_index(entrant.algorithm);
    }
    int index = SEARCH_ENTRY_COUNT - 1;
    while (index > 0 && !same(SEARCH_ENTRIES[index].entrant, entrant)) {
        index--;
    }
    return index;
}

const char *entrant_name(Entrant entrant) {
    return entrant.algorithm ? entrant.algorithm->name
                             : SEARCH_ENTRIES[entrant_index(entrant)].name;
}

const char *entrant_short_name(Entrant entrant) {
    return entrant.algorithm ? entrant.algorithm->name
                             : SEARCH_ENTRIES[entrant_index(entrant)].short_name;
}

RunOptions entrant_options(Entrant entrant, RunOptions shared) {
    return (RunOptions){.order = shared.order,
                        .seed = shared.seed,
                        .search = entrant.search,
                        .variable_order = shared.variable_order,
                        .value_order = shared.value_order,
                        .preprocess = entrant.preprocess,
                        .all_solutions = shared.all_solutions,
                        .patience = shared.patience};
}

Entrant lineup_entrant(Lineup lineup, int index) {
    return (Entrant){lineup.items[index], lineup.searches[index], lineup.preprocessed[index]};
}

static void append(Lineup *lineup, Entrant entrant) {
    lineup->items[lineup->count] = entrant.algorithm;
    lineup->searches[lineup->count] = entrant.search;
    lineup->preprocessed[lineup->count++] = entrant.preprocess;
}

static Lineup without(Lineup lineup, Entrant entrant) {
    Lineup rest = {0};
    for (int i = 0; i < lineup.count; i++) {
        if (!same(lineup_entrant(lineup, i), entrant)) {
            append(&rest, lineup_entrant(lineup, i));
        }
    }
    return rest;
}

static bool has(Lineup lineup, Entrant entrant) {
    return without(lineup, entrant).count < lineup.count;
}

static Lineup with(Lineup lineup, Entrant entrant) {
    if (has(lineup, entrant)) {
        return lineup;
    }
    if (lineup.count == MAX_LANES) {
        lineup = without(lineup, lineup_entrant(lineup, 0));
    }
    append(&lineup, entrant);
    return lineup;
}

static Lineup toggle(Lineup lineup, Entrant entrant) {
    return has(lineup, entrant) && lineup.count > FEWEST_LANES ? without(lineup, entrant)
                                                               : with(lineup, entrant);
}

static bool find_entrant(const char *name, Entrant *entrant) {
    for (int i = 0; i < SEARCH_ENTRY_COUNT; i++) {
        if (strcmp(name, SEARCH_ENTRIES[i].id) == 0) {
            *entrant = SEARCH_ENTRIES[i].entrant;
            return true;
        }
    }
    *entrant = (Entrant){.algorithm = algorithm_find(name)};
    return algorithm_index(entrant->algorithm) < ALGORITHM_COUNT;
}

/* Leaves `text` at the comma or the end that follows the name. */
static bool read_entrant(const char **text, Entrant *entrant) {
    char name[16] = {0};
    for (size_t length = 0; **text && **text != ',' && length + 1 < sizeof name; ++*text) {
        if (**text != ' ') {
            name[length++] = (char)tolower((unsigned char)**text);
        }
    }
    return find_entrant(name, entrant);
}

bool lineup_parse(const char *text, Lineup *lineup) {
    Lineup parsed = {.named = true};
    do {
        Entrant entrant;
        if (parsed.count == MAX_LANES || !read_entrant(&text, &entrant) || has(parsed, entrant) ||
            (parsed.count > 0 && lineup_is_of_searches(parsed) != !entrant.algorithm)) {
            return false;
        }
        append(&parsed, entrant);
    } while (*text++);
    if (parsed.count >= FEWEST_LANES) {
        *lineup = parsed;
    }
    return parsed.count >= FEWEST_LANES;
}

bool lineup_equals(Lineup a, Lineup b) {
    bool equal = a.count == b.count;
    for (int i = 0; i < a.count; i++) {
        equal = equal && has(b, lineup_entrant(a, i));
    }
    return equal;
}

bool lineup_is_of_searches(Lineup lineup) {
    return lineup.searches[0] != SEARCH_NONE;
}

bool lineup_has(Lineup lineup, const Algorithm *algorithm) {
    return lineup_is_of_searches(lineup) ? lineup.algorithm == algorithm
                                         : has(lineup, (Entrant){.algorithm = algorithm});
}

bool lineup_has_search(Lineup lineup, SearchKind search) {
    return has(lineup, searcher(search, false)) || has(lineup, searcher(search, true));
}

/* If two lanes become one, a usual search takes the free place. */
static Lineup all_preprocessed(Lineup lineup, bool preprocess) {
    Lineup result = {0};
    for (int i = 0; i < lineup.count; i++) {
        result = with(result, searcher(lineup.searches[i], preprocess));
    }
    for (int i = 0; i < USUAL_SEARCHES.count && result.count < lineup.count; i++) {
        result = with(result, searcher(USUAL_SEARCHES.searches[i], preprocess));
    }
    return result;
}

Lineup lineup_around(Lineup usual, const Algorithm *algorithm, RunOptions options) {
    if (options.search == SEARCH_NONE) {
        Lineup lineup = lineup_is_of_searches(usual) ? USUAL_LINEUP : usual;
        bool can_race = algorithm_index(algorithm) < ALGORITHM_COUNT;
        if (!can_race || lineup_has(lineup, algorithm)) {
            return lineup;
        }
        /* The others improve on AC-3, or it on them, so it is the last to give way. */
        Entrant spare = lineup_entrant(lineup, lineup.items[0] == &AC3);
        return with(lineup.count == MAX_LANES ? without(lineup, spare) : lineup,
                    (Entrant){.algorithm = algorithm});
    }
    Entrant shown = searcher(options.search, options.preprocess);
    Lineup lineup = lineup_is_of_searches(usual) ? usual : USUAL_SEARCHES;
    if (!lineup_is_of_searches(usual) || (!has(lineup, shown) && can_preprocess(shown.search))) {
        lineup = all_preprocessed(lineup, options.preprocess);
    }
    return with(lineup, shown);
}

Lineup lineup_toggle(Lineup lineup, const Algorithm *algorithm) {
    return toggle(lineup, (Entrant){.algorithm = algorithm});
}

Lineup lineup_toggle_search(Lineup lineup, SearchKind search) {
    bool preprocess =
        has(lineup, searcher(search, true)) || lineup_preprocessing(lineup) == PREPROCESS_ON;
    return toggle(lineup, searcher(search, preprocess));
}

Preprocessing lineup_preprocessing(Lineup lineup) {
    bool on = false;
    bool off = false;
    for (int i = 0; i < lineup.count; i++) {
        on |= lineup.preprocessed[i];
        off |= !lineup.preprocessed[i] && can_preprocess(lineup.searches[i]);
    }
    if (on) {
        return off ? PREPROCESS_MIXED : PREPROCESS_ON;
    }
    return off ? PREPROCESS_OFF : PREPROCESS_NO_LANE;
}

/* The search that looks ahead less has more to gain. The other gives up its lane, if need be. */
static Lineup with_twin(Lineup lineup) {
    SearchKind search = lineup_has_search(lineup, SEARCH_BT) ? SEARCH_BT : SEARCH_FC;
    Entrant twin = searcher(search, true);
    Lineup rest = without(without(lineup, twin), searcher(SEARCH_FC, true));
    return with(with(rest, searcher(search, false)), twin);
}

Lineup lineup_next_preprocessing(Lineup lineup) {
    Preprocessing now = lineup_preprocessing(lineup);
    return now == PREPROCESS_ON ? with_twin(lineup)
                                : all_preprocessed(lineup, now == PREPROCESS_OFF);
}
