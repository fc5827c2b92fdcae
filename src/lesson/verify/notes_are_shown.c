/* Looks for each note's moment in the recording that the window would make. */
#include "lesson/verify/verifier.h"

#include "base/string_builder.h"
#include "lesson/place_notes.h"
#include "narrate/phrases.h"

/* What became of a note, under one search and the algorithms it is meant for. */
typedef struct {
    AlgorithmSet shown;
    AlgorithmSet silent;
    AlgorithmSet unknown; /* The recording ended first. */
} NoteOutcome;

static void try_run(Verifier *verifier, const Method *algorithm, RunOptions options,
                    NoteOutcome *outcomes) {
    const Lesson *lesson = verifier->lesson;
    Arena *arena = arena_create();
    Plan plan = {0};
    Playback *playback = NULL;
    for (int i = 0; i < lesson->teaching.notes.count; i++) {
        const Note *note = &lesson->teaching.notes.items[i];
        if (!run_set_has(&note->runs, lesson->merge, algorithm, options)) {
            continue;
        }
        plan = plan.algorithm ? plan : plan_run(algorithm, &lesson->problem, options, arena);
        if (plan.refusal) {
            report_refusal(verifier, plan, &note->runs, note->offset);
        } else if (note->when.kind != CUE_START) {
            playback = playback ? playback
                                : playback_record(&lesson->problem, algorithm, options,
                                                  verifier->limits.recorded);
            if (note_is_meant_for(note, lesson, playback) &&
                cue_position(playback, note->when) != NONE) {
                outcomes[i].shown |= algorithm_bit(algorithm);
            } else if (playback->ending == ENDING_CUT_SHORT) {
                outcomes[i].unknown |= algorithm_bit(algorithm);
            } else {
                outcomes[i].silent |= algorithm_bit(algorithm);
            }
        }
    }
    playback_destroy(playback);
    arena_destroy(arena);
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

void verify_notes(Verifier *verifier, RunOptions options) {
    const Teaching *teaching = &verifier->lesson->teaching;
    Arena *scratch = verifier->scratch;
    NoteOutcome *outcomes = ARENA_NEW(scratch, NoteOutcome, teaching->notes.count);
    MethodList algorithms = algorithms_to_try(options);
    for (int i = 0; i < algorithms.count; i++) {
        try_run(verifier, algorithms.items[i], options, outcomes);
    }
    for (int i = 0; i < teaching->notes.count; i++) {
        int offset = teaching->notes.items[i].offset;
        if (outcomes[i].silent != 0) {
            add_finding(verifier, FINDING_FAULT, offset,
                        "this never happens under %s%s, so the note is not shown; %s",
                        run_name(scratch, list_names(scratch, outcomes[i].silent), options),
                        merge_remark(verifier), advise(scratch, outcomes[i].shown));
        } else if (outcomes[i].unknown != 0) {
            add_finding(verifier, FINDING_DOUBT, offset,
                        "under %s%s the run is too long to record, and the window stops before "
                        "this moment",
                        run_name(scratch, list_names(scratch, outcomes[i].unknown), options),
                        merge_remark(verifier));
        }
    }
}
