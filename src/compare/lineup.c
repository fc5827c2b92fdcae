#include "compare/lineup.h"

#include <ctype.h>
#include <string.h>

const Lineup USUAL_LINEUP = {{{.algorithm = &AC3}, {.algorithm = &AC4}, {.algorithm = &AC6}},
                             .count = 3};
static const Lineup USUAL_SEARCHES = {
    {{.search = &BACKTRACKING}, {.search = &FORWARD_CHECKING}, {.search = &MAC}}, .count = 3};

static bool can_preprocess(const Method *search) {
    return !maintains_consistency((RunOptions){.search = search});
}

static Entrant searcher(const Method *search, bool preprocess) {
    return (Entrant){NULL, search, preprocess && can_preprocess(search)};
}

static bool same(Entrant a, Entrant b) {
    return a.algorithm == b.algorithm && a.search == b.search && a.preprocess == b.preprocess;
}

EntrantList search_entrants(void) {
    MethodList searches = methods_where(is_search);
    EntrantList list = {0};
    for (int i = 0; i < searches.count; i++) {
        list.items[list.count++] = searcher(searches.items[i], false);
        if (can_preprocess(searches.items[i])) {
            list.items[list.count++] = searcher(searches.items[i], true);
        }
    }
    return list;
}

int entrant_index(Entrant entrant) {
    if (entrant.algorithm) {
        MethodList algorithms = methods_where(is_arc_consistency);
        return method_place(&algorithms, entrant.algorithm);
    }
    EntrantList searches = search_entrants();
    int index = searches.count - 1;
    while (index > 0 && !same(searches.items[index], entrant)) {
        index--;
    }
    return index;
}

const char *entrant_id(Entrant entrant, Arena *arena) {
    const char *id = (entrant.algorithm ? entrant.algorithm : entrant.search)->id;
    return entrant.preprocess ? arena_printf(arena, "ac+%s", id) : id;
}

const char *entrant_short_name(Entrant entrant, Arena *arena) {
    const char *name = entrant.algorithm ? entrant.algorithm->name : entrant.search->short_name;
    return entrant.preprocess ? arena_printf(arena, "AC+%s", name) : name;
}

const char *entrant_name(Entrant entrant, Arena *arena) {
    const char *name = (entrant.algorithm ? entrant.algorithm : entrant.search)->name;
    return entrant.preprocess
               ? arena_printf(arena, "AC, then %c%s", tolower((unsigned char)name[0]), name + 1)
               : name;
}

RunOptions entrant_options(Entrant entrant, RunOptions shared) {
    return (RunOptions){.order = shared.order,
                        .seed = shared.seed,
                        .search = entrant.search,
                        .variable_order = shared.variable_order,
                        .value_order = shared.value_order,
                        .preprocess = entrant.preprocess,
                        .all_solutions = shared.all_solutions,
                        .cancel = shared.cancel};
}

static Lineup without(Lineup lineup, Entrant entrant) {
    Lineup rest = {0};
    for (int i = 0; i < lineup.count; i++) {
        if (!same(lineup.entrants[i], entrant)) {
            rest.entrants[rest.count++] = lineup.entrants[i];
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
        lineup = without(lineup, lineup.entrants[0]);
    }
    lineup.entrants[lineup.count++] = entrant;
    return lineup;
}

static Lineup toggle(Lineup lineup, Entrant entrant) {
    return has(lineup, entrant) && lineup.count > FEWEST_LANES ? without(lineup, entrant)
                                                               : with(lineup, entrant);
}

static bool find_entrant(const char *name, Entrant *entrant) {
    bool preprocess = strncmp(name, "ac+", 3) == 0;
    EntrantList searches = search_entrants();
    for (int i = 0; i < searches.count; i++) {
        *entrant = searches.items[i];
        if (entrant->search && entrant->preprocess == preprocess &&
            strcmp(preprocess ? name + 3 : name, entrant->search->id) == 0) {
            return true;
        }
    }
    *entrant = (Entrant){.algorithm = algorithm_find(name)};
    return entrant->algorithm && is_arc_consistency(entrant->algorithm);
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
        parsed.entrants[parsed.count++] = entrant;
    } while (*text++);
    if (parsed.count >= FEWEST_LANES) {
        *lineup = parsed;
    }
    return parsed.count >= FEWEST_LANES;
}

bool lineup_equals(Lineup a, Lineup b) {
    bool equal = a.count == b.count;
    for (int i = 0; i < a.count; i++) {
        equal = equal && has(b, a.entrants[i]);
    }
    return equal;
}

bool lineup_is_of_searches(Lineup lineup) {
    return lineup.entrants[0].search != NULL;
}

bool lineup_has(Lineup lineup, const Method *algorithm) {
    return lineup_is_of_searches(lineup) ? lineup.algorithm == algorithm
                                         : has(lineup, (Entrant){.algorithm = algorithm});
}

bool lineup_has_search(Lineup lineup, const Method *search) {
    return has(lineup, searcher(search, false)) || has(lineup, searcher(search, true));
}

/* If two lanes become one, a usual search takes the free place. */
static Lineup all_preprocessed(Lineup lineup, bool preprocess) {
    Lineup result = {0};
    for (int i = 0; i < lineup.count; i++) {
        result = with(result, searcher(lineup.entrants[i].search, preprocess));
    }
    for (int i = 0; i < USUAL_SEARCHES.count && result.count < lineup.count; i++) {
        result = with(result, searcher(USUAL_SEARCHES.entrants[i].search, preprocess));
    }
    return result;
}

Lineup lineup_around(Lineup usual, const Method *algorithm, RunOptions options) {
    if (!options.search) {
        Lineup lineup = lineup_is_of_searches(usual) ? USUAL_LINEUP : usual;
        if (!is_arc_consistency(algorithm) || lineup_has(lineup, algorithm)) {
            return lineup;
        }
        /* The others improve on AC-3, or it on them, so it is the last to give way. */
        Entrant spare = lineup.entrants[lineup.entrants[0].algorithm == &AC3];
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

Lineup lineup_toggle(Lineup lineup, const Method *algorithm) {
    return toggle(lineup, (Entrant){.algorithm = algorithm});
}

Lineup lineup_toggle_search(Lineup lineup, const Method *search) {
    bool preprocess =
        has(lineup, searcher(search, true)) || lineup_preprocessing(lineup) == PREPROCESS_ON;
    return toggle(lineup, searcher(search, preprocess));
}

Preprocessing lineup_preprocessing(Lineup lineup) {
    bool on = false;
    bool off = false;
    for (int i = 0; i < lineup.count; i++) {
        on |= lineup.entrants[i].preprocess;
        off |= !lineup.entrants[i].preprocess && can_preprocess(lineup.entrants[i].search);
    }
    if (on) {
        return off ? PREPROCESS_MIXED : PREPROCESS_ON;
    }
    return off ? PREPROCESS_OFF : PREPROCESS_NO_LANE;
}

/* The search that looks ahead less has more to gain. The other gives up its lane, if need be. */
static Lineup with_twin(Lineup lineup) {
    const Method *search =
        lineup_has_search(lineup, &BACKTRACKING) ? &BACKTRACKING : &FORWARD_CHECKING;
    Entrant twin = searcher(search, true);
    Lineup rest = without(without(lineup, twin), searcher(&FORWARD_CHECKING, true));
    return with(with(rest, searcher(search, false)), twin);
}

Lineup lineup_next_preprocessing(Lineup lineup) {
    Preprocessing now = lineup_preprocessing(lineup);
    return now == PREPROCESS_ON ? with_twin(lineup)
                                : all_preprocessed(lineup, now == PREPROCESS_OFF);
}
