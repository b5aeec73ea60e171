package org.tanbark.construction.type1.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Construction;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Parameter;

/** Type I-A: two reflected trees of degree 3 and g/2 layers, closed by three permutations. */
@Component
public final class Type1A implements Construction {
  private static final Parameter<Integer> G =
      Parameter.choice("g", "Girth aimed at; each tree has g/2 layers", List.of(6, 8, 10, 12))
          .withExample(10);

  @Override
  public String id() {
    return "type1a";
  }

  @Override
  public String summary() {
    return "Type I-A: two trees closed by permutations; degree 3, designed for girth g";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(G);
  }

  @Override
  public Code build(Arguments arguments) {
    int g = arguments.get(G);
    Code code = LeafPermutations.printed(g).close(g);
    int girth = code.girth().orElseThrow();
    return girth >= g
        ? code
        : code.withNote(
            "the girth is "
                + girth
                + ", not "
                + g
                + ": the permutations that the paper prints close shorter cycles");
  }
}
