package org.tanbark.core.code;

import java.util.Arrays;
import java.util.List;

/**
 * Something that a construction knows about its code. An analysis checks a hint before it relies on
 * it, so a wrong hint costs time and never a wrong result.
 */
public sealed interface Hint {
  /** A permutation of the variables, v to {@code image.get(v)}, that maps checks onto checks. */
  record Automorphism(List<Integer> image) implements Hint {
    public Automorphism {
      image = List.copyOf(image);
    }

    public static Automorphism of(int[] image) {
      return new Automorphism(Arrays.stream(image).boxed().toList());
    }
  }

  /** The positions of the ones of a light codeword. */
  record LightWord(List<Integer> positions) implements Hint {
    public LightWord {
      positions = List.copyOf(positions);
    }

    public static LightWord of(int[] positions) {
      return new LightWord(Arrays.stream(positions).boxed().toList());
    }
  }

  /** The matrix is made of square circulant blocks of this size. */
  record QuasiCyclic(int liftingSize) implements Hint {}

  /**
   * The layers of a tree code from top to bottom, which hold every node once. Edges between layer
   * {@code closingLayer} and the next one close the tree; all others belong to it.
   */
  record TreeLayers(List<Layer> layers, int closingLayer) implements Hint {
    public TreeLayers {
      layers = List.copyOf(layers);
    }
  }

  /** One layer: variables (columns) or checks (rows), from left to right. */
  record Layer(String name, boolean variables, List<Integer> nodes) {
    public Layer {
      nodes = List.copyOf(nodes);
    }
  }

  /** A table behind the construction, for showing: a Latin square, permutations, shifts. */
  record Exhibit(String title, List<List<String>> rows) implements Hint {
    public Exhibit {
      rows = rows.stream().map(List::copyOf).toList();
    }
  }
}
