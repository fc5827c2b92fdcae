/* Where a run stands: its domains and memory, its verdict and its counts. */
#include "export/table/sections.h"

#include "export/table/families.h"
#include "narrate/families.h"

#include <ctype.h>

const char *solution_text(const State *state, Arena *arena) {
    const Problem *problem = state->problem;
    ItemList tags = items_start(arena, ", ", visible_count(problem));
    for (int x = 0; x < visible_count(problem); x++) {
        int a = state_values(state, x, state->position, arena).items[0];
        items_add(&tags, "%s", phrase_tag(arena, problem, x, a));
    }
    return items_text(&tags, "");
}

static void add_domains(Handout *handout, const State *state, bool blank) {
    static const TableColumn columns[] = {{"Variable", 4}, {"Domain", 30}};
    TextTable *table = handout_add_table(handout, columns, COUNT_OF(columns));
    for (int x = 0; x < state->problem->variables.count; x++) {
        const char *domain = blank ? NULL : items_of_domain(handout->arena, state, x);
        ARRAY_PUSH(handout->arena, &table->rows,
                   (TableRow){{variable_name(state->problem, x), domain}, blank});
    }
}

static const char *memory_text(const State *state, Memory memory, int arc, Arena *arena) {
    const Problem *problem = state->problem;
    Arc ends = problem->arcs.items[arc];
    ItemList entries = comma_list(arena);
    for (int a = 0; a < domain_size(problem, ends.x); a++) {
        const int *cells = memory == MEMORY_COUNTERS ? state->counter : state->support;
        int kept = cells[slot_id(problem, arc, a)];
        if (state_has(state, ends.x, a) && kept != NONE) {
            items_add(&entries, "%s (%s)", phrase_tag(arena, problem, ends.x, a),
                      memory == MEMORY_COUNTERS ? phrase_number(arena, kept)
                                                : phrase_tag(arena, problem, ends.y, kept));
        }
    }
    return items_text(&entries, "–");
}

static void add_memory(Handout *handout, const State *state, Memory memory, bool blank) {
    Arena *arena = handout->arena;
    const TableColumn columns[] = {
        {"Arc", 4},
        {memory == MEMORY_COUNTERS ? "Counters of the values left" : "Supports of the values left",
         30}};
    TextTable *table = handout_add_table(handout, columns, COUNT_OF(columns));
    for (int arc = 0; arc < state->problem->arcs.count; arc++) {
        const char *entries = blank ? NULL : memory_text(state, memory, arc, arena);
        ARRAY_PUSH(arena, &table->rows,
                   (TableRow){{phrase_arc(arena, state->problem, arc), entries}, blank});
    }
}

static void add_open_nodes(Handout *handout, const Playback *playback) {
    Arena *arena = handout->arena;
    ItemList open = items_start(arena, ", ", playback->state.depth);
    for (int depth = 0; depth < playback->state.depth; depth++) {
        Event node = log_at(&playback->log, playback->state.nodes[depth]);
        items_add(&open, "%s", phrase_decision(arena, playback->problem, node));
    }
    handout_add(handout, BLOCK_PARAGRAPH,
                arena_printf(arena, "Decisions in force: %s.", items_text(&open, "none")));
}

void add_state(Handout *handout, const Playback *playback, bool blank) {
    if (run_shows_search(playback) && !blank) {
        add_open_nodes(handout, playback);
    }
    add_domains(handout, &playback->state, blank);
    if (run_memory(playback) != MEMORY_NONE && !run_shows_search(playback) &&
        playback->problem->arcs.count > 0) {
        add_memory(handout, &playback->state, run_memory(playback), blank);
    }
}

static const char *conclusion_text(const Playback *playback, Arena *arena) {
    const State *state = &playback->state;
    switch (playback->ending) {
    case ENDING_CONSISTENT: {
        const char *adjective = verdict_wording(playback->algorithm)->adjective;
        return arena_printf(arena, "%c%s, but not solved.", toupper(adjective[0]), adjective + 1);
    }
    case ENDING_WIPEOUT:
        return state->depth > 0 ? "Wipe-out: no solution agrees with these decisions."
                                : "Wipe-out: there is no solution.";
    case ENDING_CUT_SHORT:
        return "None: the run is too long to record, and goes on past the last step here.";
    case ENDING_NO_SOLUTION:
        return "There is no solution.";
    default:
        return playback->ending == ENDING_FOUND && playback->options.all_solutions
                   ? arena_printf(arena, "Exactly %s.",
                                  phrase_count(arena, state->counts.solutions, "solution"))
                   : arena_printf(arena, "Solved: %s.", solution_text(state, arena));
    }
}

void add_totals(Handout *handout, const Playback *playback, bool blank) {
    Arena *arena = handout->arena;
    Counts counts = playback->state.counts;
    bool revises = uses_algorithm(playback->options) || checks_forwards(playback->options);
    const struct {
        bool applies;
        const char *heading;
        int64_t count;
    } totals[] = {{run_shows_search(playback), "Nodes", counts.nodes},
                  {revises,
                   maintains_consistency(playback->options)
                       ? family_columns(playback)->revisions_heading
                       : "Revisions",
                   counts.revisions},
                  {true, "Checks", counts.checks},
                  {true, "Values removed", counts.removals},
                  {strikes_pairs(playback->algorithm), "Pairs struck out", counts.struck_pairs}};
    const char *verdict =
        playback_at_end(playback) ? conclusion_text(playback, arena) : "None yet: the run goes on.";
    TableColumn columns[MAX_COLUMNS] = {{"Verdict", 30}};
    TableRow row = {{blank ? NULL : verdict}, blank};
    int count = 1;
    for (int i = 0; i < COUNT_OF(totals); i++) {
        if (totals[i].applies) {
            columns[count] = (TableColumn){totals[i].heading, 3};
            row.cells[count++] = blank ? NULL : phrase_number(arena, totals[i].count);
        }
    }
    TextTable *table = handout_add_table(handout, columns, count);
    ARRAY_PUSH(arena, &table->rows, row);
}
