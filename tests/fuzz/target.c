#include "fuzz/target.h"

#include "assess/grading/answer_replay.h"
#include "base/text.h"
#include "base/utf8.h"
#include "engine/fit_to_problem.h"
#include "formats/minizinc/minizinc.h"
#include "lesson/verify/verify.h"

#include <assert.h>
#include <string.h>

enum { SMALL_VALUES = 100, SMALL_TUPLES = 1000, BRIEF_EVENTS = 2000, NARRATED_STEPS = 3 };

void check_printable(const char *text) {
    while (*text) {
        int32_t character = utf8_next(&text);
        assert(character == '\n' || !text_is_control(character));
    }
}

void check_refusal(const Diagnostic *error) {
    assert(error->message[0] != '\0');
    assert((error->line > 0) == (error->column > 0));
    assert(error->excerpt_offset <= (int)strlen(error->excerpt));
    check_printable(error->message);
    check_printable(error->excerpt);
}

static bool is_small(const Problem *problem) {
    int64_t tuples = 0;
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        tuples += tuple_count(problem->variables.items, constraint->scope, constraint->arity);
    }
    return problem->value_count <= SMALL_VALUES && tuples <= SMALL_TUPLES;
}

static void check_scope(const Problem *problem, const Constraint *constraint) {
    assert(constraint->arity >= 1 && constraint->arity <= MAX_ARITY);
    for (int i = 0; i < constraint->arity; i++) {
        assert(constraint->scope[i] >= 0 && constraint->scope[i] < problem->variables.count);
        for (int j = 0; j < i; j++) {
            assert(constraint->scope[i] != constraint->scope[j]);
        }
    }
}

static Run propagate(const Method *algorithm, const Problem *problem, Arena *arena) {
    Plan plan = plan_run(algorithm, problem, (RunOptions){0}, arena);
    assert(!plan.refusal);
    return algorithm_run(plan.algorithm, plan.problem, (RunOptions){0}, (Sink){0}, arena);
}

static void check_agreement(const Problem *problem) {
    Arena *arena = arena_create();
    Run first = propagate(&AC3, problem, arena);
    Run second = propagate(&AC6, problem, arena);
    assert(first.status == second.status);
    for (int x = 0; first.status == STATUS_CONSISTENT && x < problem->variables.count; x++) {
        for (int a = 0; a < domain_size(problem, x); a++) {
            assert(domains_have(&first.domains, x, a) == domains_have(&second.domains, x, a));
        }
    }
    arena_destroy(arena);
}

static void check_step(Playback *playback, int number) {
    Arena *arena = arena_create();
    playback_go(playback, AC3.grain, number);
    Step step = step_current(playback, AC3.grain);
    Narration words = playback->replay ? narrate_answer(&step, arena) : narrate(&step, arena);
    assert(words.headline[0] != '\0');
    check_printable(words.headline);
    arena_destroy(arena);
}

void check_narration(Playback *playback) {
    int last = playback_step_count(playback, AC3.grain);
    for (int number = 0; number < min_int(last, NARRATED_STEPS); number++) {
        check_step(playback, number);
    }
    check_step(playback, last);
}

void check_problem(const Problem *problem) {
    for (int x = 0; x < problem->variables.count; x++) {
        assert(domain_size(problem, x) >= 1);
        check_printable(variable_name(problem, x));
    }
    for (int c = 0; c < problem->constraints.count; c++) {
        check_scope(problem, &problem->constraints.items[c]);
    }
    if (is_small(problem)) {
        check_agreement(problem);
        Playback *playback = playback_record(problem, &AC3, (RunOptions){0}, BRIEF_EVENTS);
        check_narration(playback);
        playback_destroy(playback);
    }
}

void check_same_problem(const Problem *one, const Problem *other) {
    assert(one->variables.count == other->variables.count);
    assert(one->constraints.count == other->constraints.count);
    for (int x = 0; x < one->variables.count; x++) {
        assert(strcmp(variable_name(one, x), variable_name(other, x)) == 0);
        assert(domain_size(one, x) == domain_size(other, x));
        for (int a = 0; a < domain_size(one, x); a++) {
            assert(strcmp(value_text(one, x, a), value_text(other, x, a)) == 0);
        }
    }
}

void check_lesson(Lesson *lesson) {
    check_printable(lesson->title);
    check_problem(&lesson->problem);
    if (!is_small(&lesson->problem)) {
        return;
    }
    Arena *arena = arena_create();
    MiniZinc model = minizinc_of(lesson, arena);
    assert(model.text || model.remark);
    Findings findings = lesson_verify(lesson, (EventLimits){BRIEF_EVENTS, BRIEF_EVENTS}, arena);
    for (int i = 0; i < findings.messages.count; i++) {
        check_refusal(&findings.messages.items[i]);
    }
    arena_destroy(arena);
}
