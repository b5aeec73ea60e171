package org.tanbark.workspace;

import java.util.List;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Construction;
import org.tanbark.core.service.Spec;

/** A code from the paper that the welcome page offers. */
public record Example(String name, String spec, String about) {
  private static final List<Example> ALL =
      List.of(
          new Example(
              "Type I-A g=10",
              "type1a:g=10",
              "Two trees of degree 3, closed by permutations. 46 bits, girth 10."),
          new Example(
              "Type I-B q=4",
              "type1b:q=4",
              "Two trees closed by Latin squares. 17 bits: small enough to read every edge."),
          new Example(
              "Type I-B q=7",
              "type1b:q=7",
              "50 bits, with a pseudocodeword that is lighter than every codeword."),
          new Example(
              "Type II q=4",
              "type2:q=4",
              "One tree of three layers: the projective plane of order 4, with 21 bits."),
          new Example(
              "Type II q=3, 4 layers",
              "type2:q=3,layers=4",
              "One tree of four layers: a generalised quadrangle of girth 8, with 40 bits."),
          new Example(
              "Type II q=32",
              "type2:q=32",
              "The projective plane of order 32: 1,057 bits at a high rate."));

  /** The examples whose constructions are installed. */
  public static List<Example> available(Catalog catalog) {
    return ALL.stream()
        .filter(
            example ->
                catalog.find(Construction.class, Spec.parse(example.spec()).id()).isPresent())
        .toList();
  }
}
