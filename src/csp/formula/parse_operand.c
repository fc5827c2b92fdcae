/* Parses what stands between operators: calls, sets, brackets and prefix operators. */
#include "csp/formula/parser.h"

#include "base/number.h"
#include "base/spelling.h"
#include "base/text.h"

#include <limits.h>

static const struct {
    Op op;
    int fewest, most; /* The number of arguments. */
    const char *example;
} functions[] = {
    {OP_ABS, 1, 1, "abs(X - Y)"},      {OP_MIN, 2, INT_MAX, "min(X, Y)"},
    {OP_MAX, 2, INT_MAX, "max(X, Y)"}, {OP_EVEN, 1, 1, "even(X)"},
    {OP_ODD, 1, 1, "odd(X)"},          {OP_LETTER, 2, 2, "letter(W, 1)"},
};

static bool accept(Parser *parser, TokenKind kind) {
    if (parser->token.kind != kind) {
        return false;
    }
    parser_advance(parser);
    return true;
}

static Formula *parse_item(Parser *parser) {
    Formula *low = parse_expression(parser, BINDS_SUM);
    Token at = parser->token;
    if (!low || !accept(parser, TOKEN_DOTS)) {
        return low;
    }
    Formula *high = parse_expression(parser, BINDS_SUM);
    return high ? parser_node(parser, OP_RANGE, at, low, high) : NULL;
}

static Formula *parse_list(Parser *parser, bool is_set) {
    Formula *first = NULL;
    Formula **link = &first;
    do {
        *link = is_set ? parse_item(parser) : parse_expression(parser, BINDS_IFF);
        if (!*link) {
            return NULL;
        }
        link = &(*link)->next;
    } while (accept(parser, TOKEN_COMMA));
    return first;
}

/* Reads from an opening mark to its `close`: one formula or, with `is_list`, several. */
static Formula *parse_enclosed(Parser *parser, TokenKind close, const char *mark, bool is_list) {
    Token open = parser_advance(parser);
    bool was_within_bars = parser->within_bars;
    parser->within_bars = close == TOKEN_BAR;
    Formula *inside = is_list
                          ? parse_list(parser, close == TOKEN_CLOSE_SET)
                          : parse_expression(parser, close == TOKEN_BAR ? BINDS_SUM : BINDS_IFF);
    parser->within_bars = was_within_bars;
    if (!inside || accept(parser, close)) {
        return inside;
    }
    if (parser->token.kind == TOKEN_END) {
        return parser_fail(parser, open, "this '%c' is never closed; add %s", *open.start, mark);
    }
    return parser_unexpected(parser, mark);
}

Formula *parse_set(Parser *parser) {
    if (parser->token.kind == TOKEN_OPEN_SET) {
        return parse_enclosed(parser, TOKEN_CLOSE_SET, "'}'", true);
    }
    Token at = parser->token;
    if (at.kind != TOKEN_OPEN) {
        Formula *range = parse_item(parser);
        if (!range || range->op == OP_RANGE) {
            return range;
        }
    }
    return parser_fail(parser, at, "'in' needs a set; write it like {1, 3, 5} or {1..5}");
}

static Formula *parse_call(Parser *parser, int function) {
    Token name = parser_advance(parser);
    Op op = functions[function].op;
    Formula *first = parse_enclosed(parser, TOKEN_CLOSE, "')'", true);
    if (!first) {
        return NULL;
    }
    int count = 0;
    for (const Formula *argument = first; argument; argument = argument->next) {
        count++;
    }
    if (count < functions[function].fewest || count > functions[function].most) {
        return parser_fail(parser, name, "%s() has too %s arguments; write it like %s", op_sign(op),
                           count < functions[function].fewest ? "few" : "many",
                           functions[function].example);
    }
    Formula *second = NULL;
    if (op == OP_LETTER) {
        second = first->next;
        first->next = NULL;
    }
    return parser_node(parser, op, name, first, second);
}

static Formula *report_unknown_function(Parser *parser) {
    Token name = parser->token;
    if (token_spells(name, "alldifferent") || token_spells(name, "alldiff") ||
        token_spells(name, "all_different")) {
        return parser_fail(parser, name,
                           "alldifferent is not a formula; write {\"alldifferent\": [\"A\", \"B\", "
                           "\"C\"]} in place of this string");
    }
    const char *names[COUNT_OF(functions)];
    for (int i = 0; i < COUNT_OF(functions); i++) {
        names[i] = op_sign(functions[i].op);
    }
    const char *typed = parser_spelling(parser, name);
    return parser_fail(parser, name, "unknown function '%s'; %s", typed,
                       spelling_advice(parser->reader->scratch, typed, names, COUNT_OF(names)));
}

static Formula *parse_prefix(Parser *parser, Op op) {
    Token at = parser_advance(parser);
    Formula *operand = parse_expression(parser, op_precedence(op));
    return operand ? parser_node(parser, op, at, operand, NULL) : NULL;
}

static bool names_variable(const Parser *parser) {
    const Names *variables = &parser->reader->vocabulary.variables;
    return names_find(variables, parser_spelling(parser, parser->token)) != NONE;
}

/* No word is reserved: a map may have a region called OR, and a crossword the word "not". */
static Formula *parse_named(Parser *parser, Precedence loosest) {
    if (token_spells(parser->token, "not") && loosest <= BINDS_NOT && !names_variable(parser)) {
        return parse_prefix(parser, OP_NOT);
    }
    if (*text_skip_spaces(parser->token.end) != '(') {
        return parse_name(parser);
    }
    for (int i = 0; i < COUNT_OF(functions); i++) {
        if (token_spells(parser->token, op_sign(functions[i].op))) {
            return parse_call(parser, i);
        }
    }
    return names_variable(parser) ? parse_name(parser) : report_unknown_function(parser);
}

static Formula *parse_brackets(Parser *parser) {
    if (!parser_count_term(parser, parser->token)) {
        return NULL;
    }
    Formula *inside = parse_enclosed(parser, TOKEN_CLOSE, "')'", false);
    if (inside) {
        inside->bracketed = true;
    }
    return inside;
}

static Formula *parse_bars(Parser *parser) {
    Token at = parser->token;
    Formula *inside = parse_enclosed(parser, TOKEN_BAR, "'|'", false);
    return inside ? parser_node(parser, OP_ABS, at, inside, NULL) : NULL;
}

Formula *parse_operand(Parser *parser, Precedence loosest) {
    if (parser->token.kind == TOKEN_OPERATOR && parser->token.op == OP_ADD &&
        parser_peek(parser).kind == TOKEN_NUMBER) {
        parser_advance(parser);
    }
    Token token = parser->token;
    switch (token.kind) {
    case TOKEN_NUMBER:
        return parse_number(parser);
    case TOKEN_NAME:
        return parse_named(parser, loosest);
    case TOKEN_QUOTED:
        return parse_quoted(parser);
    case TOKEN_OPEN:
        return parse_brackets(parser);
    case TOKEN_BAR:
        return parse_bars(parser);
    default:
        if (token.kind == TOKEN_OPERATOR && token.op == OP_SUBTRACT) {
            return parse_prefix(parser, OP_NEGATE);
        }
        if (token.kind == TOKEN_OPERATOR && token.op == OP_NOT && loosest <= BINDS_NOT) {
            return parse_prefix(parser, OP_NOT);
        }
        return parser_unexpected(parser, "a variable or a value");
    }
}
