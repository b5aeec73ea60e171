package org.tanbark.core.decoding;

/** Runs any decoder over any channel, one frame at a time. */
final class PlainRunner implements FrameRunner {
  private final Experiment experiment;
  private final Frames frames;
  private final FrameDecoder decoder;
  private final byte[] sent;
  private final byte[] decided;
  private final float[] llr;

  PlainRunner(Experiment experiment) {
    this.experiment = experiment;
    frames = new Frames(experiment);
    decoder =
        experiment.decoder().service().prepare(experiment.code(), experiment.decoder().arguments());
    int n = experiment.code().length();
    sent = new byte[n];
    decided = new byte[n];
    llr = new float[n];
  }

  @Override
  public long run(long first, int count, Failures failures) {
    long iterations = 0;
    for (long frame = first; frame < first + count; frame++) {
      frames.frame(frame, sent, llr);
      iterations += decoder.decode(llr, decided);
      int errors = 0;
      for (int i = 0; i < sent.length; i++) {
        errors += sent[i] ^ decided[i];
      }
      if (errors > 0) {
        failures.add(frame, errors, !experiment.code().matrix().isCodeword(decided));
      }
    }
    return iterations;
  }

  @Override
  public String kernel() {
    return "scalar";
  }
}
