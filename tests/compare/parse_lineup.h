/* Lineups as the command line spells them. Owns no memory. */
#pragma once

#include "compare/lineup.h"
#include "support/testing.h"

static inline Lineup named(const char *text) {
    Lineup lineup = {0};
    assert_true(lineup_parse(text, &lineup));
    return lineup;
}
