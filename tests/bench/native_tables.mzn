% Gecode's own propagator for tables, which MiniZinc 2.6 with Gecode 6.2 would not otherwise use.
predicate gecode_table_int(array[int] of var int: x, array[int] of int: rows);

predicate native_table(array[int] of var int: x, array[int, int] of int: rows) =
  gecode_table_int(x, array1d(rows));

predicate native_none_of(array[int] of var int: x, array[int, int] of int: rows) =
  assert(length(x) = 2, "only pairs can be forbidden",
    gecode_table_int(x, [[a, b][i] | a in dom(x[1]), b in dom(x[2])
      where not exists(r in index_set_1of2(rows))(rows[r, 1] = a /\ rows[r, 2] = b), i in 1..2]));
