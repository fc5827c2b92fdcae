/* Each domain and each edge is spelt out as a list of numbers, and equal lists are found by
 * hashing.
 */
#include "engine/relations.h"

#include "base/number.h"
#include "csp/formula/tree.h"
#include "csp/table.h"

typedef struct {
    Arena *arena;
    const Problem *problem;
    const int *first_alike_domain; /* By variable. */
    IntArray numbers;
} Spelling;

typedef void Speller(Spelling *spelling, int item);

static void spell(Spelling *spelling, int number) {
    ARRAY_PUSH(spelling->arena, &spelling->numbers, number);
}

static void spell_number(Spelling *spelling, int64_t number) {
    spell(spelling, (int)(number / INT32_MAX / INT32_MAX));
    spell(spelling, (int)(number / INT32_MAX % INT32_MAX));
    spell(spelling, (int)(number % INT32_MAX));
}

static void spell_text(Spelling *spelling, const char *text) {
    do {
        spell(spelling, (unsigned char)*text);
    } while (*text++);
}

/* A number's text counts too, since letter() can read it. */
static void spell_domain(Spelling *spelling, int x) {
    const Variable *variable = &spelling->problem->variables.items[x];
    for (int a = 0; a < variable->size; a++) {
        spell(spelling, variable->values[a].is_number);
        spell_text(spelling, variable->values[a].text ? variable->values[a].text : "");
        spell_number(spelling, variable->values[a].number);
    }
}

static void spell_formulas(Spelling *spelling, const Formula *list) {
    for (const Formula *formula = list; formula; formula = formula->next) {
        spell(spelling, (int)formula->op);
        if (formula->op == OP_VARIABLE) {
            spell(spelling, formula->place);
        } else if (formula->op == OP_NUMBER) {
            spell_number(spelling, formula->number);
        } else if (formula->op == OP_WORD) {
            spell_text(spelling, formula->text);
        } else {
            spell_formulas(spelling, formula->left);
            spell_formulas(spelling, formula->right);
        }
    }
    spell(spelling, NONE);
}

static void spell_table(Spelling *spelling, const Table *table) {
    spell(spelling, OP_COUNT + table->allowed);
    spell(spelling, table->row_count);
    for (int i = 0; i < table->row_count * table->arity; i++) {
        spell(spelling, table->rows[i]);
    }
}

static void spell_edge(Spelling *spelling, int index) {
    const Edge *edge = &spelling->problem->edges.items[index];
    spell(spelling, spelling->first_alike_domain[edge->x]);
    spell(spelling, spelling->first_alike_domain[edge->y]);
    for (int i = 0; i < edge->constraints.count; i++) {
        const Constraint *constraint =
            &spelling->problem->constraints.items[edge->constraints.items[i]];
        spell(spelling, constraint->scope[0] == edge->x);
        if (constraint->table) {
            spell_table(spelling, constraint->table);
        } else {
            spell_formulas(spelling, constraint->formula);
        }
    }
}

static uint32_t hash_of(const IntArray *numbers) {
    uint64_t bits = 0;
    for (int i = 0; i < numbers->count; i++) {
        bits = (bits + (uint64_t)numbers->items[i] + 1) * 0x9E3779B97F4A7C15U;
        bits ^= bits >> 32;
    }
    return (uint32_t)bits;
}

/* Whether the item is spelt as the one that `spelling` holds. */
static bool is_spelt_alike(Spelling *spelling, Speller *speller, int item) {
    IntArray *numbers = &spelling->numbers;
    int length = numbers->count;
    speller(spelling, item);
    bool alike = numbers->count == 2 * length;
    for (int i = 0; alike && i < length; i++) {
        alike = numbers->items[i] == numbers->items[length + i];
    }
    numbers->count = length;
    return alike;
}

static int *first_alike(Spelling *spelling, Speller *speller, int count, Arena *arena) {
    typedef struct {
        bool is_used;
        int item;
        uint32_t hash;
    } Bucket;
    uint32_t size = 2 * (uint32_t)count + 1;
    Bucket *buckets = ARENA_NEW(spelling->arena, Bucket, size);
    int *first = ARENA_NEW(arena, int, count);
    for (int item = 0; item < count; item++) {
        spelling->numbers.count = 0;
        speller(spelling, item);
        uint32_t hash = hash_of(&spelling->numbers);
        uint32_t at = hash % size;
        while (buckets[at].is_used &&
               !(buckets[at].hash == hash && is_spelt_alike(spelling, speller, buckets[at].item))) {
            at = (at + 1) % size;
        }
        if (!buckets[at].is_used) {
            buckets[at] = (Bucket){true, item, hash};
        }
        first[item] = buckets[at].item;
    }
    return first;
}

const int *first_alike_edges(const Problem *problem, Arena *arena) {
    Spelling spelling = {.arena = arena_create(), .problem = problem};
    spelling.first_alike_domain =
        first_alike(&spelling, spell_domain, problem->variables.count, spelling.arena);
    const int *first = first_alike(&spelling, spell_edge, problem->edges.count, arena);
    arena_destroy(spelling.arena);
    return first;
}
