package org.tanbark.construction.type1.internal;

import java.util.List;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;

/** The three permutations that close a Type I-A graph, each of one class of leaves. */
record LeafPermutations(Permutation pi, Permutation tau, Permutation tauPrime) {
  /** The largest g for which the paper prints them. */
  static final int LAST_PRINTED = 12;

  /** The number of leaves in each of the three classes. */
  static int classSize(int g) {
    return 1 << (g / 2 - 2);
  }

  static LeafPermutations parse(int g, String pi, String tau, String tauPrime) {
    int size = classSize(g);
    return new LeafPermutations(
        Permutation.parse("pi", pi, size),
        Permutation.parse("tau", tau, size),
        Permutation.parse("tau2", tauPrime, size));
  }

  /** The permutations as the paper prints them. */
  static LeafPermutations printed(int g) {
    return switch (g) {
      case 6 -> parse(g, "()", "()", "()");
      case 8 -> parse(g, "(1,3)", "(1,3)", "(0,2)");
      case 10 -> parse(g, "(1,5)(3,7)", "(1,7)(3,5)", "(0,4)(2,6)(1,3)(5,7)");
      case 12 ->
          parse(
              g,
              "(2,6)(10,14)(1,9)(3,15)(5,13)(7,11)",
              "(4,12)(2,6,10,14)(1,15,13,11)(3,9,7,5)",
              "(0,8)(4,12)(2,14)(6,10)(1,3,5,7)(9,11,13,15)");
      default ->
          throw new IllegalArgumentException("the paper prints no permutations for g = " + g);
    };
  }

  /** Grows the trees of g/2 layers and connects their leaves by steps 1 and 2 of the paper. */
  Code close(int g) {
    var trees = ReflectedTrees.grow(3, g / 2);
    int size = classSize(g);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < size; j++) {
        trees.connect(j + i * size, pi.apply(j) + i * size);
        trees.connect(j + i * size, i < 2 ? tau.apply(j) + (i + 1) * size : tauPrime.apply(j));
      }
    }
    return trees.toCode().withHints(List.of(exhibit()));
  }

  private Hint exhibit() {
    return new Hint.Exhibit(
        "Permutations",
        List.of(
            List.of("pi", pi.toString()),
            List.of("tau", tau.toString()),
            List.of("tau2", tauPrime.toString())));
  }
}
