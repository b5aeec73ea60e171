package org.tanbark.report;

/** The colours of a figure. Neighbouring curves differ in lightness as well as in hue. */
public enum Palette {
  LIGHT(
      0xffffff, 0x1a1a1a, 0xcfcfcf, 0xefefef, 0x08458c, 0xe0701a, 0x00694a, 0xcc66a8, 0x1a1a1a,
      0x3fa0dc, 0xa81c1c, 0x9c9420),
  DARK(
      0x1e1f22, 0xe4e4e4, 0x4b4d52, 0x2c2e32, 0x8cc4ff, 0xe8802c, 0x6fe0b4, 0xd070b0, 0xf0f0f0,
      0x3a94d0, 0xff8f8f, 0xb0a830);

  private final int background;
  private final int ink;
  private final int grid;
  private final int fineGrid;

  // Never written after construction, and never handed out.
  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] curves;

  Palette(int background, int ink, int grid, int fineGrid, int... curves) {
    this.background = background;
    this.ink = ink;
    this.grid = grid;
    this.fineGrid = fineGrid;
    this.curves = curves;
  }

  public int background() {
    return background;
  }

  /** The colour of text and axes. */
  public int ink() {
    return ink;
  }

  public int grid() {
    return grid;
  }

  public int fineGrid() {
    return fineGrid;
  }

  /** The colour of the curve with this index; the colours repeat. */
  public int curve(int index) {
    return curves[index % curves.length];
  }
}
