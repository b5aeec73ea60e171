package org.tanbark.ui.internal.widgets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a {@link RowTree}.
 *
 * @param key stays the same while the text changes, so that the line stays open and selected
 * @param subject what selecting the line means
 */
public record Row<T>(
    String key, T subject, @Nullable Icon icon, List<String> cells, List<Row<T>> children) {
  /** A line without children. */
  public static <T> Row<T> of(String key, T subject, @Nullable Icon icon, String... cells) {
    return new Row<>(key, subject, icon, List.of(cells), List.of());
  }

  public Row<T> with(List<Row<T>> below) {
    return new Row<>(key, subject, icon, cells, below);
  }
}
