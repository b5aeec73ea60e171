package org.tanbark.core.decoding;

/** Whether kernels may use {@code jdk.incubator.vector}, which a JVM loads only on request. */
public final class VectorApi {
  private static final boolean ENABLED =
      !"false".equals(System.getProperty("tanbark.vector")) && isPresent();

  private VectorApi() {}

  /** False without the module, and with {@code -Dtanbark.vector=false}. */
  public static boolean isEnabled() {
    return ENABLED;
  }

  private static boolean isPresent() {
    try {
      Class.forName("jdk.incubator.vector.FloatVector", false, ClassLoader.getSystemClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
