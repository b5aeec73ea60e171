package org.tanbark.analysis.distance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.analysis.AnalysisContext;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Hint;
import org.tanbark.core.service.Parameter;
import org.tanbark.core.symmetry.Symmetry;

/** One run of either analysis: what is known at once, the tools that fit the code, the result. */
final class Inquiry {
  static final Parameter<Boolean> COUNT =
      Parameter.flag("count", "After the proof, count the sets of least weight").withDefault(true);

  /** The largest generator matrix that is held, in bits. */
  private static final long DENSE_BITS = 1L << 28;

  /** With more checks, building an encoder can take minutes that cannot be interrupted. */
  private static final int ENCODABLE_ROWS = 100_000;

  private final Code code;
  private final Target target;
  private final AnalysisContext context;
  private final Ledger ledger;
  private final Graph graph;

  Inquiry(Code code, Target target, AnalysisContext context) {
    this.code = code;
    this.target = target;
    this.context = context;
    ledger = new Ledger(code.matrix(), target, context.updates());
    graph = new Graph(code);
  }

  Finding run(Method method, boolean count) {
    takeWhatIsKnown();
    if (count || !ledger.isExact()) {
      search(method, count);
    }
    return result(count);
  }

  private void search(Method method, boolean count) {
    Optional<Generator> generator = generator();
    if (target == Target.CODEWORD
        && generator.map(Generator::isEven).orElseGet(this::hasOnlyOddColumns)) {
      ledger.allWeightsAreEven();
    }
    Symmetry symmetry = Symmetry.of(code);
    var hunt = new Hunt(ledger);
    generator.ifPresent(rows -> hunt.add(new InformationSetSearch(rows, ledger)));
    if (ImpulseSearch.suits(graph)) {
      hunt.add(new ImpulseSearch(graph, target, ledger));
    }
    hunt.add(new BeamSearch(graph, target, symmetry.representatives(), ledger));

    Optional<Generator> linear = generator.filter(_ -> target == Target.CODEWORD);
    var prover =
        new Prover(
            code,
            ledger,
            hunt,
            sweeps(method, linear, symmetry),
            enumeration(method, linear),
            context);
    if (method == Method.ENUMERATION) {
      prover.enumerateWithin(Double.POSITIVE_INFINITY);
    }
    hunt.open(context.progress());
    if (generator.isEmpty() && target == Target.CODEWORD) {
      offerEncodedWords();
    }
    prover.prove(target.noun());
    if (count) {
      prover.count();
    }
  }

  private Finding result(boolean count) {
    Finding finding =
        ledger.finding().withComplete(ledger.isExact() && (!count || ledger.isCounted()));
    if (count && ledger.isExact() && !ledger.isCounted() && !context.progress().shouldStop()) {
      finding = finding.withNote("there are too many lightest words to count by this method");
    }
    return code.transmittedLength() < code.length()
        ? finding.withNote(target.title() + ": weights include the punctured positions")
        : finding;
  }

  private void takeWhatIsKnown() {
    if (target == Target.STOPPING_SET) {
      int[] some = Peeling.stoppingSet(graph, IntStream.range(0, code.length()).toArray());
      if (some.length == 0) {
        throw new InvalidInputException(
            code.origin() + " has no stopping set: peeling recovers every bit from no bits at all");
      }
      ledger.offer(some, "erasure decoding");
    } else if (code.matrix().rows() >= code.length() && code.dimension() == 0) {
      throw new InvalidInputException(
          code.origin() + " has k = 0: its only codeword is zero, so it has no minimum distance");
    }
    ledger.raise(code.treeBound(), "tree bound");
    for (Witness witness : context.witnesses()) {
      ledger.offerIfValid(witness.positions(), "the witness of an earlier analysis");
    }
    for (Hint.LightWord word : code.hints(Hint.LightWord.class)) {
      ledger.offerIfValid(word.positions(), "a word from the construction, checked");
    }
  }

  /** The generator, if there is one of a size to hold. The rank of a huge code is not asked for. */
  private Optional<Generator> generator() {
    long n = code.length();
    return (n - code.matrix().rows()) * n <= DENSE_BITS
            && code.dimension() > 0
            && code.dimension() * n <= DENSE_BITS
        ? Optional.of(Generator.of(code))
        : Optional.empty();
  }

  /** Then the sum of all checks is the all-ones word. */
  private boolean hasOnlyOddColumns() {
    for (int[] checks : graph.checksOf) {
      if (checks.length % 2 == 0) {
        return false;
      }
    }
    return true;
  }

  /** A first upper bound for a long code: the words of 64 messages with a single one. */
  private void offerEncodedWords() {
    if (ledger.upper() <= code.length()
        || graph.checks() > ENCODABLE_ROWS
        || context.progress().shouldStop()) {
      return;
    }
    long[] messages = new long[code.encoder().informationPositions().length];
    int lanes = Math.min(Long.SIZE, messages.length);
    for (int lane = 0; lane < lanes; lane++) {
      messages[(int) ((long) lane * messages.length / lanes)] = 1L << lane;
    }
    long[] words = code.encoder().encode64(messages);
    for (int lane = 0; lane < lanes; lane++) {
      long bit = 1L << lane;
      ledger.offer(
          IntStream.range(0, words.length).filter(v -> (words[v] & bit) != 0).toArray(),
          "a row of the generator matrix");
    }
  }

  private List<Sweep> sweeps(Method method, Optional<Generator> generator, Symmetry symmetry) {
    var sweeps = new ArrayList<Sweep>();
    if (method != Method.BROUWER_ZIMMERMANN) {
      sweeps.add(new Branching(graph, target, symmetry, context.threads()));
    }
    if (method == Method.AUTO || method == Method.BROUWER_ZIMMERMANN) {
      generator
          .filter(BrouwerZimmermann::suits)
          .ifPresent(rows -> sweeps.add(new BrouwerZimmermann(rows, symmetry, context.threads())));
    }
    if (sweeps.isEmpty()) {
      throw tooLarge("brouwer-zimmermann", BrouwerZimmermann.limits());
    }
    return sweeps;
  }

  private Optional<Enumeration> enumeration(Method method, Optional<Generator> generator) {
    Optional<Enumeration> enumeration = generator.flatMap(Enumeration::of);
    if (method == Method.ENUMERATION && enumeration.isEmpty()) {
      throw tooLarge("enumeration", Enumeration.limits());
    }
    return enumeration.filter(_ -> method == Method.AUTO || method == Method.ENUMERATION);
  }

  private InvalidInputException tooLarge(String method, String limits) {
    return new InvalidInputException(
        "distance: method=%s takes %s, but %s has n = %d and k = %d; use method=auto"
            .formatted(method, limits, code.origin(), code.length(), code.dimension()));
  }
}
