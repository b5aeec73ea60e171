package org.tanbark.core.code;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed by the first thread to ask for it. */
final class Once<T> {
  private final Supplier<T> supplier;
  private volatile @Nullable T value;

  Once(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = supplier.get();
      value = known;
    }
    return known;
  }
}
