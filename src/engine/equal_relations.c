/* Finds edges that allow the same pairs, by writing each as a list of numbers and hashing it. */
#include "engine/relations.h"

#include "base/number.h"

#include "csp/formula/tree.h"
#include "csp/table.h"

typedef struct {
    Arena *arena;
    const Problem *problem;
    const int *first_alike_domain; /* By variable. */
    IntArray numbers;
} HashKey;

typedef void KeyWriter(HashKey *key, int item);

static void add(HashKey *key, int number) {
    ARRAY_PUSH(key->arena, &key->numbers, number);
}

static void add_number(HashKey *key, int64_t number) {
    add(key, (int)(number / INT32_MAX / INT32_MAX));
    add(key, (int)(number / INT32_MAX % INT32_MAX));
    add(key, (int)(number % INT32_MAX));
}

static void add_text(HashKey *key, const char *text) {
    do {
        add(key, (unsigned char)*text);
    } while (*text++);
}

/* A number's text counts too, since letter() can read it. */
static void add_domain(HashKey *key, int x) {
    const Variable *variable = &key->problem->variables.items[x];
    for (int a = 0; a < variable->size; a++) {
        add(key, variable->values[a].is_number);
        add_text(key, variable->values[a].text ? variable->values[a].text : "");
        add_number(key, variable->values[a].number);
    }
}

static void add_formulas(HashKey *key, const Formula *list) {
    for (const Formula *formula = list; formula; formula = formula->next) {
        add(key, (int)formula->op);
        if (formula->op == OP_VARIABLE) {
            add(key, formula->place);
        } else if (formula->op == OP_NUMBER) {
            add_number(key, formula->number);
        } else if (formula->op == OP_WORD) {
            add_text(key, formula->text);
        } else {
            add_formulas(key, formula->left);
            add_formulas(key, formula->right);
        }
    }
    add(key, NONE);
}

static void add_table(HashKey *key, const Table *table) {
    add(key, OP_COUNT + table->allowed);
    add(key, table->row_count);
    for (int i = 0; i < table->row_count * table->arity; i++) {
        add(key, table->rows[i]);
    }
}

static void add_edge(HashKey *key, int index) {
    const Edge *edge = &key->problem->edges.items[index];
    add(key, key->first_alike_domain[edge->x]);
    add(key, key->first_alike_domain[edge->y]);
    for (int i = 0; i < edge->constraints.count; i++) {
        const Constraint *constraint = &key->problem->constraints.items[edge->constraints.items[i]];
        add(key, constraint->scope[0] == edge->x);
        if (constraint->table) {
            add_table(key, constraint->table);
        } else {
            add_formulas(key, constraint->formula);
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

/* Whether the item's key is the one that `key` holds. */
static bool has_same_key(HashKey *key, KeyWriter *write, int item) {
    IntArray *numbers = &key->numbers;
    int length = numbers->count;
    write(key, item);
    bool alike = numbers->count == 2 * length;
    for (int i = 0; alike && i < length; i++) {
        alike = numbers->items[i] == numbers->items[length + i];
    }
    numbers->count = length;
    return alike;
}

static int *first_alike(HashKey *key, KeyWriter *write, int count, Arena *arena) {
    typedef struct {
        bool is_used;
        int item;
        uint32_t hash;
    } Bucket;
    uint32_t size = 2 * (uint32_t)count + 1;
    Bucket *buckets = ARENA_NEW(key->arena, Bucket, size);
    int *first = ARENA_NEW(arena, int, count);
    for (int item = 0; item < count; item++) {
        key->numbers.count = 0;
        write(key, item);
        uint32_t hash = hash_of(&key->numbers);
        uint32_t at = hash % size;
        while (buckets[at].is_used &&
               !(buckets[at].hash == hash && has_same_key(key, write, buckets[at].item))) {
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
    HashKey key = {.arena = arena_create(), .problem = problem};
    key.first_alike_domain = first_alike(&key, add_domain, problem->variables.count, key.arena);
    const int *first = first_alike(&key, add_edge, problem->edges.count, arena);
    arena_destroy(key.arena);
    return first;
}
