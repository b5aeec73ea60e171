package org.tanbark.construction.type2.internal;

import org.tanbark.core.algebra.LatinSquares;

/** The rules that give the neighbours A(t,x,y) of the check B(a+1,j,k) in a tree of four layers. */
enum Connection {
  /** The generalised quadrangle W(q): x = k + a t^2 + 2 t j and y = j + a t. */
  QUADRANGLE,
  /** Its dual Q(4,q): x = k + a t and y = j + a^2 t + 2 a k. */
  DUAL,
  /** As the paper's step 4 defines it: x = k + a t and y = j + ((a + 1) mod q) t. */
  PAPER;

  int x(LatinSquares squares, int a, int j, int k, int t) {
    return switch (this) {
      case QUADRANGLE -> squares.entry(squares.field().add(j, squares.entry(a, j, t)), k, t);
      case DUAL, PAPER -> squares.entry(a, k, t);
    };
  }

  int y(LatinSquares squares, int a, int j, int k, int t) {
    return switch (this) {
      case QUADRANGLE -> squares.entry(a, j, t);
      case DUAL -> squares.entry(a, j, squares.field().add(k, squares.entry(a, k, t)));
      case PAPER -> squares.entry((a + 1) % squares.order(), j, t);
    };
  }
}
