#include "assess/simulated_student.h"

#include "base/random.h"
#include "base/string_builder.h"
#include "support/naive_solver.h"

/* x is revised against a constraint and, if they are merged, all the others on its pair. */
typedef struct {
    int x;
    const Constraint *constraint;
} Link;

typedef ARRAY(Link) Links;

typedef struct {
    Arena *arena;
    const Problem *problem;
    bool merge;
    Habits habits;
    Random random;
    Links links;
    Domains domains;
    int *assignment;
    bool emptied;
    Output output;
} Student;

static bool mentions(const Constraint *constraint, int x) {
    bool found = false;
    for (int i = 0; i < constraint->arity; i++) {
        found |= constraint->scope[i] == x;
    }
    return found;
}

static bool go_together(const Student *student, const Constraint *one, const Constraint *other) {
    return one == other || (student->merge && one->arity == 2 && other->arity == 2 &&
                            mentions(one, other->scope[0]) && mentions(one, other->scope[1]));
}

static Student student_create(const Lesson *lesson, bool merge, Habits habits, Arena *arena) {
    const Problem *problem = &lesson->problem;
    Student student = {.arena = arena,
                       .problem = problem,
                       .merge = merge,
                       .habits = habits,
                       .random = {(uint64_t)habits.seed},
                       .domains = domains_create(arena, problem),
                       .assignment = ARENA_NEW(arena, int, problem->variables.count)};
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        const Constraint *first = problem->constraints.items;
        while (!go_together(&student, first, constraint)) {
            first++;
        }
        for (int i = 0; first == constraint && i < constraint->arity; i++) {
            ARRAY_PUSH(arena, &student.links, (Link){constraint->scope[i], constraint});
        }
    }
    return student;
}

/* The bug tests c(x, y) whichever of the two the constraint names first. */
static bool passes(const Student *student, const Constraint *constraint, int x) {
    if (student->habits.bug != BUG_NOT_SWAPPED || constraint->arity != 2 ||
        constraint->scope[0] == x) {
        return naive_satisfies(constraint, student->assignment);
    }
    int y = constraint->scope[0];
    int tuple[] = {student->assignment[x] % domain_size(student->problem, y),
                   student->assignment[y] % domain_size(student->problem, x)};
    return constraint_allows(constraint, tuple);
}

static bool satisfies(const Student *student, Link link) {
    for (int c = 0; c < student->problem->constraints.count; c++) {
        const Constraint *other = &student->problem->constraints.items[c];
        if (go_together(student, link.constraint, other) && !passes(student, other, link.x)) {
            return false;
        }
    }
    return true;
}

static bool extends(const Student *student, Link link, int place) {
    if (place == link.constraint->arity) {
        return satisfies(student, link);
    }
    int y = link.constraint->scope[place];
    if (y == link.x) {
        return extends(student, link, place + 1);
    }
    FOR_EACH_VALUE (b, &student->domains, y) {
        student->assignment[y] = b;
        if (extends(student, link, place + 1)) {
            return true;
        }
    }
    return false;
}

static bool is_supported(const Student *student, Link link, int a) {
    student->assignment[link.x] = a;
    return extends(student, link, 0);
}

static int other_end(Link link) {
    return link.constraint
        ->scope[link.constraint->scope[0] == link.x ? link.constraint->arity - 1 : 0];
}

static void print(Student *student, MoveKind kind, int x, int y, int a) {
    ARRAY_PUSH(student->arena, &student->output, (Printed){kind, x, y, a});
}

static void drop(Student *student, int x, int a, bool aloud) {
    domains_remove(&student->domains, x, a);
    student->emptied |= student->domains.size[x] == 0;
    if (aloud) {
        print(student, MOVE_REMOVE, x, NONE, a);
    }
}

static int draw(Student *student, IntArray *bag) {
    int i = random_below(&student->random, bag->count);
    int drawn = bag->items[i];
    bag->items[i] = bag->items[--bag->count];
    return drawn;
}

static bool revise(Student *student, Link link) {
    Habits habits = student->habits;
    bool is_unary = link.constraint->arity == 1;
    bool announced = !is_unary || habits.unary == UNARY_AS_ARCS;
    if (announced) {
        print(student, MOVE_REVISE, link.x, other_end(link), NONE);
    }
    IntArray doomed = {0};
    bool skips = false;
    FOR_EACH_VALUE (a, &student->domains, link.x) {
        bool goes = !skips && !is_supported(student, link, a);
        if (goes) {
            ARRAY_PUSH(student->arena, &doomed, a);
        }
        skips = goes && !is_unary && habits.bug == BUG_VALUE_SKIPPED;
    }
    int count = doomed.count;
    bool hides = announced && habits.stops_early && count == student->domains.size[link.x];
    for (int i = 0; i < count; i++) {
        drop(student, link.x, habits.shuffles ? draw(student, &doomed) : doomed.items[i],
             !hides && !(is_unary && habits.unary == UNARY_SILENT));
    }
    return count > 0;
}

static bool is_running(const Student *student) {
    return !student->emptied || student->habits.goes_on ||
           student->habits.bug == BUG_WIPEOUT_MISSED;
}

static void enqueue(Student *student, IntArray *queue, int link) {
    Link ends = student->links.items[link];
    bool skip = student->habits.bug == BUG_ONE_ARC_PER_EDGE && ends.constraint->scope[0] != ends.x;
    for (int i = 0; i < queue->count && !student->habits.duplicates; i++) {
        skip |= queue->items[i] == link;
    }
    if (!skip) {
        ARRAY_PUSH(student->arena, queue, link);
    }
}

static void requeue(Student *student, IntArray *queue, Link revised) {
    Habits habits = student->habits;
    for (int i = 0; habits.bug != BUG_NOTHING_QUEUED && i < student->links.count; i++) {
        Link link = student->links.items[i];
        if (link.constraint->arity > 1 && mentions(link.constraint, revised.x) &&
            (link.x == revised.x) == (habits.bug == BUG_WRONG_DIRECTION) &&
            (link.constraint != revised.constraint || habits.duplicates)) {
            enqueue(student, queue, i);
        }
    }
}

/* Returns the links that are left to do. */
static IntArray start(Student *student) {
    IntArray queue = {0};
    for (int i = 0; i < student->links.count; i++) {
        Link link = student->links.items[i];
        if (link.constraint->arity > 1 || student->habits.unary >= UNARY_AS_ARCS) {
            enqueue(student, &queue, i);
        } else if (is_running(student)) {
            revise(student, link);
        }
    }
    return queue;
}

static Output finish(Student *student) {
    bool wipeout = student->emptied && student->habits.bug != BUG_WIPEOUT_MISSED;
    if (!student->habits.no_last_word) {
        print(student, wipeout ? MOVE_WIPEOUT : MOVE_DONE, NONE, NONE, NONE);
    }
    return student->output;
}

Output student_ac3(const Lesson *lesson, Habits habits, Arena *arena) {
    Student student = student_create(lesson, lesson->merge, habits, arena);
    for (IntArray queue = start(&student); queue.count > 0 && is_running(&student);) {
        Link link = student.links.items[draw(&student, &queue)];
        if (revise(&student, link)) {
            requeue(&student, &queue, link);
        }
    }
    return finish(&student);
}

typedef struct {
    int x, a;
    int supports;
} Counter;

typedef struct {
    ARRAY(Counter) counters;
    IntArray *supported; /* By value_id: the counters that include it. */
    IntArray removed;
} Ac4State;

static void drop_if_uncounted(Student *student, Ac4State *ac4, Counter counter) {
    if (counter.supports == 0 && domains_have(&student->domains, counter.x, counter.a) &&
        is_running(student)) {
        drop(student, counter.x, counter.a, true);
        ARRAY_PUSH(student->arena, &ac4->removed, value_id(student->problem, counter.x, counter.a));
    }
}

static void set_up(Student *student, Ac4State *ac4, Link link) {
    int y = other_end(link);
    if (student->habits.shows_set_up) {
        print(student, MOVE_REVISE, link.x, y, NONE);
    }
    FOR_EACH_VALUE (a, &student->domains, link.x) {
        Counter counter = {link.x, a, 0};
        FOR_EACH_VALUE (b, &student->domains, y) {
            student->assignment[link.x] = a;
            student->assignment[y] = b;
            if (satisfies(student, link)) {
                counter.supports++;
                IntArray *list = &ac4->supported[value_id(student->problem, y, b)];
                ARRAY_PUSH(student->arena, list, ac4->counters.count);
            }
        }
        ARRAY_PUSH(student->arena, &ac4->counters, counter);
        drop_if_uncounted(student, ac4, counter);
    }
}

Output student_ac4(const Lesson *lesson, Habits habits, Arena *arena) {
    Student student = student_create(lesson, lesson->merge, habits, arena);
    Ac4State ac4 = {.supported = ARENA_NEW(arena, IntArray, lesson->problem.value_count)};
    for (IntArray links = start(&student); links.count > 0 && is_running(&student);) {
        set_up(&student, &ac4, student.links.items[draw(&student, &links)]);
    }
    while (ac4.removed.count > 0) {
        IntArray list = ac4.supported[draw(&student, &ac4.removed)];
        for (int i = 0; i < list.count; i++) {
            ac4.counters.items[list.items[i]].supports--;
            drop_if_uncounted(&student, &ac4, ac4.counters.items[list.items[i]]);
        }
    }
    return finish(&student);
}

const char *output_text(const Problem *problem, const Output *output, Arena *arena) {
    Builder text = {.arena = arena};
    for (int i = 0; i < output->count; i++) {
        Printed line = output->items[i];
        if (line.kind == MOVE_REVISE) {
            builder_printf(&text, "revise %s %s\n", variable_name(problem, line.x),
                           variable_name(problem, line.y));
        } else if (line.kind == MOVE_REMOVE) {
            builder_printf(&text, "remove %s %s\n", variable_name(problem, line.x),
                           problem->variables.items[line.x].values[line.a].text);
        } else {
            builder_add(&text, line.kind == MOVE_DONE ? "done\n" : "wipeout\n");
        }
    }
    return builder_text(&text);
}

static bool is_consistent(const Student *judge, Link link) {
    FOR_EACH_VALUE (a, &judge->domains, link.x) {
        if (!is_supported(judge, link, a)) {
            return false;
        }
    }
    return true;
}

/* Whether some link that the line may mean rules out a or, if a is NONE, rules out nothing. */
static bool some_link_agrees(const Student *judge, Printed revision, int a) {
    for (int i = 0; i < judge->links.count; i++) {
        Link link = judge->links.items[i];
        if (link.x == revision.x && mentions(link.constraint, revision.y) &&
            (a == NONE ? is_consistent(judge, link) : !is_supported(judge, link, a))) {
            return true;
        }
    }
    return false;
}

static BlunderKind judge_last_word(const Student *judge, MoveKind word) {
    if (judge->emptied != (word == MOVE_WIPEOUT)) {
        return judge->emptied ? BLUNDER_MISSED_WIPEOUT : BLUNDER_FALSE_WIPEOUT;
    }
    for (int i = 0; !judge->emptied && i < judge->links.count; i++) {
        if (!is_consistent(judge, judge->links.items[i])) {
            return BLUNDER_EARLY_STOP;
        }
    }
    return BLUNDER_NONE;
}

Blunder first_blunder(const Lesson *lesson, bool merge, const Output *output, Arena *arena) {
    Student judge = student_create(lesson, merge, (Habits){0}, arena);
    const Printed *lines = output->items;
    int revision = NONE;
    for (int i = 0; i < output->count; i++) {
        if (lines[i].kind == MOVE_REMOVE) {
            if (revision != NONE && !some_link_agrees(&judge, lines[revision], lines[i].a)) {
                return (Blunder){.kind = BLUNDER_SUPPORTED_REMOVED, .line = i + 1};
            }
            drop(&judge, lines[i].x, lines[i].a, false);
        } else if (revision != NONE && !judge.emptied &&
                   !some_link_agrees(&judge, lines[revision], NONE)) {
            return (Blunder){.kind = BLUNDER_UNSUPPORTED_KEPT, .line = revision + 1};
        } else {
            revision = i;
        }
    }
    BlunderKind kind = judge_last_word(&judge, lines[output->count - 1].kind);
    return (Blunder){.kind = kind, .line = kind == BLUNDER_NONE ? 0 : output->count};
}

bool has_true_result(const Lesson *lesson, const Output *output, Arena *arena) {
    const bool *live = naive_fixpoint(lesson, arena);
    if (!live || output->items[output->count - 1].kind == MOVE_WIPEOUT) {
        return !live && output->items[output->count - 1].kind == MOVE_WIPEOUT;
    }
    int left = lesson->problem.value_count;
    for (int i = 0; i < output->count; i++) {
        Printed line = output->items[i];
        if (line.kind == MOVE_REMOVE && live[value_id(&lesson->problem, line.x, line.a)]) {
            return false;
        }
        left -= line.kind == MOVE_REMOVE;
    }
    for (int value = 0; value < lesson->problem.value_count; value++) {
        left -= live[value];
    }
    return left == 0;
}
