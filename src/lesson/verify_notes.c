/* Looks for each note's moment in the recording that the window would make. */
#include "lesson/verifier.h"

#include "base/string_builder.h"
#include "lesson/asides.h"
#include "narrate/phrases.h"

/* What became of a note, under one search and the algorithms it is meant for. */
typedef struct {
    AlgorithmSet shown;
    AlgorithmSet silent;
    AlgorithmSet unknown; /* The recording ended first. */
} Showing;

static IntArray notes_due(const Verifier *verifier, const Method *algorithm, RunOptions options) {
    const Lesson *lesson = verifier->lesson;
    IntArray due = {0};
    for (int i = 0; i < lesson->teaching.notes.count; i++) {
        const Note *note = &lesson->teaching.notes.items[i];
        if (run_set_has(&note->runs, lesson->merge, algorithm, options)) {
            ARRAY_PUSH(verifier->scratch, &due, i);
        }
    }
    return due;
}

static bool is_refused(Verifier *verifier, const Method *algorithm, RunOptions options,
                       const IntArray *due) {
    Arena *arena = arena_create();
    Plan plan = plan_run(algorithm, &verifier->lesson->problem, options, arena);
    for (int i = 0; plan.refusal && i < due->count; i++) {
        const Note *note = &verifier->lesson->teaching.notes.items[due->items[i]];
        report_refusal(verifier, plan, &note->runs, note->offset);
    }
    bool refused = plan.refusal != NULL;
    arena_destroy(arena);
    return refused;
}

static void try_run(Verifier *verifier, const Method *algorithm, RunOptions options,
                    Showing *showings) {
    const Lesson *lesson = verifier->lesson;
    IntArray due = notes_due(verifier, algorithm, options);
    if (due.count == 0 || is_refused(verifier, algorithm, options, &due)) {
        return;
    }
    Playback *playback = NULL;
    for (int i = 0; i < due.count; i++) {
        const Note *note = &lesson->teaching.notes.items[due.items[i]];
        Showing *showing = &showings[due.items[i]];
        if (note->when.kind == CUE_START) {
            continue;
        }
        if (!playback) {
            playback =
                playback_record(&lesson->problem, algorithm, options, verifier->allowance.recorded);
        }
        if (note_is_meant_for(note, lesson, playback) &&
            cue_position(playback, note->when) != NONE) {
            showing->shown |= algorithm_bit(algorithm);
        } else if (playback->ending == ENDING_CUT_SHORT) {
            showing->unknown |= algorithm_bit(algorithm);
        } else {
            showing->silent |= algorithm_bit(algorithm);
        }
    }
    playback_destroy(playback);
}

/* "AC-1 and AC-4" */
static const char *list_names(Arena *arena, AlgorithmSet set) {
    TextArray names = {0};
    MethodList algorithms = algorithms_in(set);
    for (int i = 0; i < algorithms.count; i++) {
        ARRAY_PUSH(arena, &names, algorithms.items[i]->name);
    }
    return phrase_list(arena, &names);
}

static const char *advise(Arena *arena, AlgorithmSet shown) {
    Builder ids = {.arena = arena};
    MethodList algorithms = algorithms_in(shown);
    for (int i = 0; i < algorithms.count; i++) {
        builder_printf(&ids, "%s\"%s\"", i > 0 ? ", " : "", algorithms.items[i]->id);
    }
    return shown == 0 ? "choose another moment"
                      : arena_printf(arena, "choose another moment, or write \"algorithms\": [%s]",
                                     builder_text(&ids));
}

static void verify_search(Verifier *verifier, RunOptions options) {
    const Teaching *teaching = &verifier->lesson->teaching;
    Arena *scratch = verifier->scratch;
    Showing *showings = ARENA_NEW(scratch, Showing, teaching->notes.count);
    MethodList algorithms = algorithms_to_try(options);
    for (int i = 0; i < algorithms.count; i++) {
        try_run(verifier, algorithms.items[i], options, showings);
    }
    for (int i = 0; i < teaching->notes.count; i++) {
        int offset = teaching->notes.items[i].offset;
        if (showings[i].silent != 0) {
            add_finding(verifier, FINDING_FAULT, offset,
                        "this never happens under %s%s, so the note is not shown; %s",
                        run_name(scratch, list_names(scratch, showings[i].silent), options),
                        merge_remark(verifier), advise(scratch, showings[i].shown));
        } else if (showings[i].unknown != 0) {
            add_finding(verifier, FINDING_DOUBT, offset,
                        "under %s%s the run is too long to record, and the window stops before "
                        "this moment",
                        run_name(scratch, list_names(scratch, showings[i].unknown), options),
                        merge_remark(verifier));
        }
    }
}

void verify_notes(Verifier *verifier) {
    for (int i = 0; i < verifier->searches.count; i++) {
        verify_search(verifier, verifier->searches.items[i]);
    }
}
