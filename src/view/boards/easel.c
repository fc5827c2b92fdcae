#include "view/boards/easel.h"

#include "csp/wide.h"
#include "events/operands.h"
#include "narrate/phrases.h"
#include "view/graph/marks.h"

static void cast_from_lighting(Easel *easel, const Lighting *lighting) {
    static const Role roles[] = {[LIGHT_OFF] = ROLE_NONE,
                                 [LIGHT_SUBJECT] = ROLE_SUBJECT,
                                 [LIGHT_CAUSE] = ROLE_CAUSE,
                                 [LIGHT_SUPPORT] = ROLE_SUPPORT};
    const Problem *problem = easel->ui->problem;
    for (int id = 0; id < problem->value_count; id++) {
        easel->roles[id] = roles[lighting->values[id]];
        if (easel->roles[id] == ROLE_SUBJECT) {
            easel->x = value_variable(problem, id);
            easel->in_answer[easel->x] = true;
        }
    }
    for (int x = 0; lighting->consulted && x < problem->variables.count; x++) {
        easel->in_scope[x] = lighting->consulted[x] == LIGHT_SUBJECT;
        easel->is_cause[x] = lighting->consulted[x] == LIGHT_CAUSE;
    }
}

/* The values that the step's one value was tried against. */
static void cast_partners(Easel *easel) {
    const EventSet holds = EVENTS(EVENT_CHECK_HOLDS, EVENT_STILL_SUPPORTED);
    const Problem *problem = easel->ui->problem;
    const Step *step = &easel->ui->step;
    for (int at = step->first; at < step->end; at++) {
        Event event = log_at(&step->playback->log, at);
        bool is_check =
            event_in(event, EVENTS(ANY_CHECK, EVENT_STILL_SUPPORTED)) && event_arc(event) != NONE;
        int y = is_check ? event_y(problem, event) : NONE;
        if (y != NONE && event_x(problem, event) == step->x && event.a == step->a) {
            easel->roles[value_id(problem, y, event.b)] =
                event_in(event, holds) ? ROLE_SUPPORT : ROLE_CONFLICT;
        }
    }
}

/* The part of the step's b, as far as that can be told without its checks. */
static Role role_of_b(const Ui *ui) {
    const Step *step = &ui->step;
    if (event_in(step->last, EVENTS(EVENT_CONFLICT)) || step_has(step, EVENTS(EVENT_STRIKE_PAIR))) {
        return ROLE_CONFLICT;
    }
    if (step->z != NONE) {
        return ROLE_SUBJECT;
    }
    return state_has(ui->state, step->y, step->b) ? ROLE_NONE : ROLE_CAUSE;
}

/* The variables of a wide constraint, and the tuple of theirs that is being weighed. */
static void cast_scope(Easel *easel, const Marks *marks, const Constraint *constraint) {
    static const Role roles[] = {[MARK_NONE] = ROLE_NONE,
                                 [MARK_TRIED] = ROLE_CONFLICT,
                                 [MARK_SUPPORT] = ROLE_SUPPORT,
                                 [MARK_AT_WORK] = ROLE_SUBJECT,
                                 [MARK_CONFLICT] = ROLE_CONFLICT};
    const Problem *problem = easel->ui->problem;
    for (int i = 0; i < constraint->arity; i++) {
        int x = constraint->scope[i];
        easel->in_scope[x] = true;
        for (int a = 0; x != easel->x && a < domain_size(problem, x); a++) {
            easel->roles[value_id(problem, x, a)] = roles[marks->values[value_id(problem, x, a)]];
        }
    }
}

/* A hidden variable has no place on a board, so those of its constraint stand in for it. */
static void cast_hidden(Easel *easel, int hidden) {
    const Problem *problem = easel->ui->problem;
    for (int arc = 0; hidden >= visible_count(problem) && arc < problem->arcs.count; arc++) {
        Arc ends = problem->arcs.items[arc];
        if (ends.x == hidden && ends.y != NONE) {
            easel->in_scope[ends.y] = true;
        }
    }
}

static void cast_from_marks(Easel *easel) {
    const Ui *ui = easel->ui;
    Marks marks = marks_of_step(ui);
    easel->restored = marks.restored;
    if (ui->step.arc != NONE && arc_is_wide(ui->problem, ui->step.arc)) {
        cast_scope(easel, &marks, wide_constraint(ui->problem, ui->step.arc));
    } else if (easel->z == NONE) {
        cast_hidden(easel, easel->x);
        cast_hidden(easel, easel->y);
    }
}

static void cast_from_step(Easel *easel) {
    const Problem *problem = easel->ui->problem;
    const Step *step = &easel->ui->step;
    easel->x = step->x;
    easel->y = step->y;
    easel->z = step->z;
    if (step->y != NONE && step->b != NONE) {
        easel->roles[value_id(problem, step->y, step->b)] = role_of_b(easel->ui);
    }
    if (step->x != NONE && step->a != NONE) {
        easel->roles[value_id(problem, step->x, step->a)] = ROLE_SUBJECT;
        /* Of all the checks in a node, only the one that fails it is news. */
        if (step->decision.kind == EVENT_NONE) {
            cast_partners(easel);
        }
    }
}

Easel easel_create(const Ui *ui, const Lighting *lighting, bool interactive) {
    Easel easel = {.ui = ui,
                   .lit = lighting != NULL,
                   .interactive = interactive,
                   .roles = ARENA_NEW(ui->arena, Role, ui->problem->value_count),
                   .x = NONE,
                   .y = NONE,
                   .z = NONE,
                   .in_answer = ARENA_NEW(ui->arena, bool, ui->problem->variables.count),
                   .in_scope = ARENA_NEW(ui->arena, bool, ui->problem->variables.count),
                   .is_cause = ARENA_NEW(ui->arena, bool, ui->problem->variables.count)};
    if (lighting) {
        cast_from_lighting(&easel, lighting);
    } else {
        cast_from_step(&easel);
        cast_from_marks(&easel);
    }
    return easel;
}

/* A search assigns even a variable with one value left, but that is no choice. */
static bool was_chosen(const Easel *easel, int x) {
    for (int a = 0; a < domain_size(easel->ui->problem, x); a++) {
        if (is_set_aside(easel, x, a)) {
            return true;
        }
    }
    return false;
}

Standing standing_of(const Easel *easel, int x) {
    const State *state = easel->ui->state;
    if (state->size[x] != 1) {
        return state->size[x] == 0 ? STANDING_EMPTY : STANDING_OPEN;
    }
    if (domain_size(easel->ui->problem, x) == 1) {
        return STANDING_GIVEN;
    }
    return was_chosen(easel, x) ? STANDING_CHOSEN : STANDING_DEDUCED;
}

int sole_value(const Easel *easel, int x) {
    const State *state = easel->ui->state;
    for (int a = 0; state->size[x] == 1 && a < domain_size(easel->ui->problem, x); a++) {
        if (state_has(state, x, a)) {
            return a;
        }
    }
    return NONE;
}

Role role_of(const Easel *easel, int x, int a) {
    return easel->roles[value_id(easel->ui->problem, x, a)];
}

bool is_just_removed(const Easel *easel, int x, int a) {
    const Ui *ui = easel->ui;
    return !easel->lit && standing_of(easel, x) != STANDING_CHOSEN &&
           step_holds(&ui->step, ui->state->removed_at[value_id(ui->problem, x, a)]);
}

bool is_given_back(const Easel *easel, int x, int a) {
    const Ui *ui = easel->ui;
    return easel->restored && easel->restored[value_id(ui->problem, x, a)] &&
           state_has(ui->state, x, a);
}

bool is_set_aside(const Easel *easel, int x, int a) {
    const State *state = easel->ui->state;
    return state_is_assigned(state, x) &&
           state->removed_at[value_id(state->problem, x, a)] == state->assigned_at[x];
}

const Tone *role_tone(const Easel *easel, Role role) {
    const Theme *theme = easel->ui->theme;
    const Tone *const tones[] = {[ROLE_NONE] = NULL,
                                 [ROLE_SUBJECT] = &theme->active,
                                 [ROLE_SUPPORT] = &theme->good,
                                 [ROLE_CONFLICT] = &theme->bad,
                                 [ROLE_CAUSE] = &theme->cause};
    return tones[role];
}

Style role_ring(const Easel *easel, Role role, double width) {
    const Tone *tone = role_tone(easel, role);
    return (Style){
        .stroke = tone ? tone->line : 0, .width = width, .dashed = role == ROLE_CONFLICT};
}

/* The tone of a variable that is empty or at work, or NULL. */
static const Tone *variable_tone(const Easel *easel, int x) {
    const Theme *theme = easel->ui->theme;
    if (standing_of(easel, x) == STANDING_EMPTY) {
        return &theme->bad;
    }
    if (x == easel->x || easel->in_answer[x]) {
        return &theme->active;
    }
    if (easel->is_cause[x]) {
        return &theme->cause;
    }
    return x == easel->y || x == easel->z || easel->in_scope[x] ? &theme->waiting : NULL;
}

Style variable_frame(const Easel *easel, int x, double width) {
    const Tone *tone = variable_tone(easel, x);
    bool consulted = tone == &easel->ui->theme->waiting;
    return (Style){.stroke = tone ? tone->line : 0,
                   .width = consulted ? 0.7 * width : width,
                   .dashed = consulted};
}

Colour variable_tint(const Easel *easel, int x, Colour usual) {
    const Tone *tone = variable_tone(easel, x);
    return tone ? tone->soft : usual;
}

void offer_value(const Easel *easel, Rect rect, int x, int a) {
    const Ui *ui = easel->ui;
    if (easel->interactive) {
        scene_region(
            ui->scene, rect, action(COMMAND_VALUE, value_id(ui->problem, x, a)),
            arena_printf(ui->arena, "%s: click for %s",
                         phrase_assignment(ui->arena, ui->problem, x, a),
                         state_has(ui->state, x, a) ? "its supports" : "why it was removed"));
    }
}

bool is_variable_hovered(const Easel *easel, int x) {
    const Ui *ui = easel->ui;
    for (int a = 0; easel->interactive && a < domain_size(ui->problem, x); a++) {
        if (is_hovered(ui, action(COMMAND_VALUE, value_id(ui->problem, x, a)))) {
            return true;
        }
    }
    return false;
}
