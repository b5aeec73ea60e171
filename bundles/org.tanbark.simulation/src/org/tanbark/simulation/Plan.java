package org.tanbark.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.Tanbark;
import org.tanbark.core.code.Code;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.decoding.Experiment;
import org.tanbark.core.service.Configured;
import org.tanbark.simulation.internal.CommandWords;
import org.tanbark.simulation.internal.Differences;

/** What to simulate: one curve for each code under each decoder, the codes varying slowest. */
public record Plan(
    List<Code> codes,
    List<Configured<Decoder>> decoders,
    Configured<Channel> channel,
    Settings settings) {
  /** Refuses a code without information bits, and a point that the channel does not have. */
  public Plan {
    codes = List.copyOf(codes);
    decoders = decoders.stream().distinct().toList();
    if (codes.isEmpty() || decoders.isEmpty()) {
      throw new InvalidInputException("a run needs at least one code and one decoder");
    }
    for (Code code : codes) {
      if (code.dimension() == 0) {
        throw new InvalidInputException(
            code.origin() + " has k = 0: its only codeword is zero, so there is nothing to send");
      }
      for (double point : settings.points()) {
        channel.service().at(point, code.rate(), channel.arguments());
      }
    }
  }

  /** The experiment at one point of the curve with this index. */
  public Experiment experiment(int curve, double point) {
    return new Experiment(
        codes.get(curve / decoders.size()),
        decoders.get(curve % decoders.size()),
        channel,
        point,
        settings.source(),
        settings.seed());
  }

  /** The result before the first frame. */
  public RunResult emptyResult() {
    List<Curve> curves =
        codes.stream()
            .map(CodeIdentity::of)
            .flatMap(
                code ->
                    decoders.stream()
                        .map(
                            decoder ->
                                new Curve(code, decoder.spec(), decoder.shortSpec(), List.of())))
            .toList();
    return new RunResult(
        Tanbark.version(),
        channel.spec(),
        channel.service().axis(),
        settings,
        curves,
        List.of(),
        List.of());
  }

  /**
   * An earlier result under this plan's limits, ready to be continued. Its points stay, whether or
   * not this plan names them.
   *
   * @throws InvalidInputException if it has other codes, decoders, channel, source, seed or shard
   */
  public RunResult resuming(RunResult earlier) {
    RunResult fresh = emptyResult();
    Differences.inExperiment(earlier, fresh)
        .or(() -> Differences.inShare(earlier.settings(), settings))
        .ifPresent(
            difference -> {
              throw new InvalidInputException(
                  "cannot resume: " + difference.describe("the saved run", "this one"));
            });
    if (!earlier.gaps().isEmpty()) {
      throw new InvalidInputException(
          "cannot resume a partial merge; finish the shards and merge them again");
    }
    var points = new ArrayList<>(earlier.settings().points());
    points.addAll(settings.points());
    if (settings.points().containsAll(points)) {
      points = new ArrayList<>(settings.points());
    }
    List<Curve> curves =
        IntStream.range(0, fresh.curves().size())
            .mapToObj(i -> fresh.curves().get(i).withPoints(earlier.curves().get(i).points()))
            .toList();
    return new RunResult(
        fresh.version(),
        fresh.channel(),
        fresh.axis(),
        settings.withPoints(points),
        curves,
        earlier.ranOn(),
        List.of());
  }

  /** The words of the {@code tanbark simulate} command for this plan, with these CODE words. */
  public List<String> arguments(List<String> codeWords) {
    return CommandWords.of(this, codeWords);
  }

  /** The command for this plan, quoted for a POSIX shell, naming each code by its origin. */
  public String commandLine() {
    return commandLine(codes.stream().map(Code::origin).toList());
  }

  /** The command for this plan, quoted for a POSIX shell, with these CODE words. */
  public String commandLine(List<String> codeWords) {
    return "tanbark " + Shell.join(arguments(codeWords));
  }
}
