package org.tanbark.ui.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;

/** The colours of a light or a dark desktop. The signal colours suit colour-blind readers. */
public record Colours(boolean dark, Color paper, Color ink, Color chrome) {
  /** The colours that fit the desktop's theme as it is now. */
  public static Colours of(Display display) {
    Color paper = display.getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    return new Colours(
        paper.getRGB().getHSB()[2] < 0.5,
        paper,
        display.getSystemColor(SWT.COLOR_LIST_FOREGROUND),
        display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
  }

  public static Color rgb(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Black or white, whichever can be read on a fill. */
  public static Color inkOn(Color fill) {
    return rgb(
        0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue() > 125
            ? 0x000000
            : 0xffffff);
  }

  /** For text of second rank. */
  public Color muted() {
    return tint(ink, 0.66);
  }

  /** For rules and edges. */
  public Color line() {
    return tint(ink, 0.3);
  }

  /** For a background that is set off a little. */
  public Color panel() {
    return tint(ink, 0.05);
  }

  public Color accent() {
    return rgb(dark ? 0x6cb6f5 : 0x0b66b0);
  }

  public Color proved() {
    return rgb(dark ? 0x5fd0a5 : 0x00785a);
  }

  public Color bounded() {
    return rgb(dark ? 0xf0c05a : 0x9a6400);
  }

  public Color highlight() {
    return rgb(dark ? 0xffa23a : 0xe8740c);
  }

  public Color wrong() {
    return rgb(dark ? 0xff6f8b : 0xc81e4a);
  }

  /** The background for text in a signal colour. */
  public Color behind(Color signal) {
    return tint(signal, 0.12);
  }

  /** The colours that boxes are given, in the same order for every theme. */
  public List<Color> backgrounds() {
    return List.of(paper, chrome, panel(), behind(proved()), behind(bounded()));
  }

  /** The colours that labels are given, in the same order for every theme. */
  public List<Color> texts() {
    return List.of(muted(), proved(), bounded(), wrong());
  }

  /** A colour thinned with the background: strength 0 is the background, 1 the colour. */
  public Color tint(Color colour, double strength) {
    return new Color(
        mix(paper.getRed(), colour.getRed(), strength),
        mix(paper.getGreen(), colour.getGreen(), strength),
        mix(paper.getBlue(), colour.getBlue(), strength));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}
