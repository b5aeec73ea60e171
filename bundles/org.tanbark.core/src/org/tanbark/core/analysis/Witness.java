package org.tanbark.core.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tanbark.core.code.Cycle;

/** An object that anyone can check against the matrix. Positions start at 0 and ascend. */
public sealed interface Witness {
  /** The variables that it involves. */
  List<Integer> positions();

  /** A short name for lists, such as "codeword of weight 18". */
  String describe();

  /** A non-zero word that satisfies every check. */
  record Codeword(List<Integer> positions) implements Witness {
    public Codeword {
      positions = positions.stream().sorted().toList();
    }

    public static Codeword of(int[] positions) {
      return new Codeword(Arrays.stream(positions).boxed().toList());
    }

    @Override
    public String describe() {
      return "codeword of weight " + positions.size();
    }
  }

  /** A non-empty set of variables that no check meets exactly once. */
  record StoppingSet(List<Integer> positions) implements Witness {
    public StoppingSet {
      positions = positions.stream().sorted().toList();
    }

    public static StoppingSet of(int[] positions) {
      return new StoppingSet(Arrays.stream(positions).boxed().toList());
    }

    @Override
    public String describe() {
      return "stopping set of size " + positions.size();
    }
  }

  /** A non-zero point of the fundamental cone: n non-negative integers. */
  record Pseudocodeword(List<BigInteger> values) implements Witness {
    public Pseudocodeword {
      values = List.copyOf(values);
    }

    public static Pseudocodeword of(long[] values) {
      return new Pseudocodeword(Arrays.stream(values).mapToObj(BigInteger::valueOf).toList());
    }

    @Override
    public List<Integer> positions() {
      return IntStream.range(0, values.size())
          .filter(i -> values.get(i).signum() != 0)
          .boxed()
          .toList();
    }

    /** The square of the sum over the sum of the squares. */
    public double awgnWeight() {
      BigInteger sum = values.stream().reduce(BigInteger.ZERO, BigInteger::add);
      BigInteger squares =
          values.stream().map(v -> v.pow(2)).reduce(BigInteger.ZERO, BigInteger::add);
      return new BigDecimal(sum.pow(2))
          .divide(new BigDecimal(squares), MathContext.DECIMAL128)
          .doubleValue();
    }

    @Override
    public String describe() {
      return String.format(Locale.ROOT, "pseudocodeword of AWGN weight %.4f", awgnWeight());
    }
  }

  /** A cycle of the Tanner graph. */
  record GraphCycle(Cycle cycle) implements Witness {
    @Override
    public List<Integer> positions() {
      return cycle.variables().stream().sorted().toList();
    }

    @Override
    public String describe() {
      return "cycle of length " + cycle.length();
    }
  }

  /**
   * An (a,b) trapping set: a variables that meet b checks an odd number of times. It is absorbing
   * if each of its variables has fewer such checks than others.
   */
  record TrappingSet(List<Integer> positions, int oddChecks, boolean absorbing) implements Witness {
    public TrappingSet {
      positions = positions.stream().sorted().toList();
    }

    @Override
    public String describe() {
      return "("
          + positions.size()
          + ","
          + oddChecks
          + ") "
          + (absorbing ? "absorbing" : "trapping")
          + " set";
    }
  }
}
