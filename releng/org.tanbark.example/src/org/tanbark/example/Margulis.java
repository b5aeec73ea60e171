package org.tanbark.example;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Construction;
import org.tanbark.core.code.Limits;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.service.Arguments;
import org.tanbark.core.service.Parameter;

/**
 * Margulis's (3,6)-regular codes. The checks are the elements of SL2(p), and the variables are two
 * copies of it. With A = (1 2; 0 1) and B = (1 0; 2 1), variable g of the first copy joins the
 * checks gAA, gABA' and gB, where A' is the inverse of A; the second copy uses their inverses.
 */
@Component
public final class Margulis implements Construction {
  private static final Parameter<Integer> P =
      Parameter.prime("p", "The group is SL2(p)").withDefault(11);
  private static final List<Element> STEPS =
      List.of(new Element(1, 4, 0, 1), new Element(5, -8, 2, -3), new Element(1, 0, 2, 1));

  private record Element(int a, int b, int c, int d) {
    Element times(Element o, int p) {
      return new Element(
          Math.floorMod(a * o.a + b * o.c, p),
          Math.floorMod(a * o.b + b * o.d, p),
          Math.floorMod(c * o.a + d * o.c, p),
          Math.floorMod(c * o.b + d * o.d, p));
    }

    Element inverse() {
      return new Element(d, -b, -c, a);
    }
  }

  @Override
  public String id() {
    return "margulis";
  }

  @Override
  public String summary() {
    return "Margulis codes of rate 1/2 from the group SL2(p)";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(P);
  }

  @Override
  public Code build(Arguments arguments) {
    int p = arguments.get(P);
    if (p == 2) {
      throw new InvalidInputException("margulis: p must be odd, for A and B vanish modulo 2");
    }
    double order = Math.pow(p, 3) - p;
    Limits.require(order, 2 * order, 6 * order);
    var group = new LinkedHashMap<Element, Integer>();
    IntStream.range(0, p * p * p * p)
        .mapToObj(i -> new Element(i / p / p / p, i / p / p % p, i / p % p, i % p))
        .filter(g -> Math.floorMod(g.a * g.d - g.b * g.c, p) == 1)
        .forEach(g -> group.put(g, group.size()));
    var matrix = ParityCheckMatrix.builder(group.size(), 2 * group.size());
    group.forEach(
        (g, index) -> {
          for (Element step : STEPS) {
            matrix.set(Objects.requireNonNull(group.get(g.times(step, p))), index);
            matrix.set(
                Objects.requireNonNull(group.get(g.times(step.inverse(), p))),
                group.size() + index);
          }
        });
    return Code.of(matrix.build());
  }
}
