package org.tanbark.launcher.internal;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Starts the command line or the workbench. Each run has its own framework state, so a product can
 * be read-only, shared among users, and run many times at once.
 */
public final class Main {
  private static final Path USER_HOME =
      Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));

  private final Path home;

  private Main(Path home) {
    this.home = home;
  }

  public static void main(String[] arguments) throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String home = System.getProperty("tanbark.home", jar.resolve("../..").toString());
    System.exit(new Main(Path.of(home).toAbsolutePath().normalize()).run(List.of(arguments)));
  }

  private int run(List<String> arguments) {
    Path log =
        Path.of(
            System.getProperty("java.io.tmpdir"),
            "tanbark-" + ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + ".log");
    try {
      addVectorModule();
      var state = new PrivateState();
      configureFramework(state, log);
      List<String> rest = arguments.stream().skip(1).toList();
      boolean workbench =
          arguments.indexOf("workbench") == 0
              && rest.size() <= 1
              && rest.stream().noneMatch(word -> word.startsWith("-"));
      int code = workbench ? workbench(rest) : commandLine(arguments);
      state.frameworkStopped();
      if (code == 0 && !workbench) {
        Files.deleteIfExists(log);
      }
      return code;
    } catch (IOException | ReflectiveOperationException e) {
      return crashed(
          e instanceof InvocationTargetException ? Objects.requireNonNullElse(e.getCause(), e) : e,
          log);
    }
  }

  private int commandLine(List<String> arguments) throws IOException, ReflectiveOperationException {
    System.setProperty("eclipse.application", "org.tanbark.cli.application");
    System.setProperty("eclipse.product", "");
    System.setProperty("osgi.instance.area", "@none");
    System.setProperty("java.awt.headless", "true");
    setDefault(
        "tanbark.terminal",
        String.valueOf(
            Optional.ofNullable(System.console()).filter(Console::isTerminal).isPresent()));
    // Equinox would take words like -data for itself; the application strips the colon again.
    return start(arguments.stream().map(word -> ":" + word).toArray(String[]::new));
  }

  private int workbench(List<String> file) throws IOException, ReflectiveOperationException {
    if (bundle("org.tanbark.ui").isEmpty()) {
      return refuse(
          "this is the headless product; the workbench is in the tanbark-desktop archive");
    }
    boolean x11 = !System.getProperty("os.name").matches("(Windows|Mac).*");
    if (x11 && variable("DISPLAY").or(() -> variable("WAYLAND_DISPLAY")).isEmpty()) {
      return refuse(
          "the workbench needs a display, and there is none; the headless commands, such as 'tanbark study type2:q=16', work without one (see 'tanbark --help')");
    }
    Path workspace =
        variable("TANBARK_WORKSPACE")
            .map(Path::of)
            .orElse(USER_HOME.resolve("Tanbark"))
            .toAbsolutePath();
    System.setProperty("tanbark.workspace", workspace.toString());
    System.setProperty("osgi.instance.area", "file:" + workspace.resolve(".workbench") + "/");
    System.setProperty("java.awt.headless", "true");
    file.forEach(name -> System.setProperty("tanbark.open", name));
    return start(new String[0]);
  }

  private void configureFramework(PrivateState state, Path log) throws IOException {
    System.setProperty("tanbark.home", home.toString());
    Path product = state.plainPathTo(home);
    System.setProperty("osgi.install.area", "file:" + product + "/");
    System.setProperty("osgi.configuration.area", "file:" + state.folder() + "/");
    System.setProperty(
        "osgi.sharedConfiguration.area", "file:" + product.resolve("configuration") + "/");
    System.setProperty("osgi.configuration.cascaded", "true");
    System.setProperty("osgi.locking", "none");
    System.setProperty("eclipse.stateSaveDelayInterval", "-1");
    System.setProperty("eclipse.noRegistryCache", "true");
    System.setProperty("osgi.framework", "file:" + product.resolve(home.relativize(framework())));
    System.setProperty("org.osgi.framework.bootdelegation", "jdk.incubator.vector");
    setDefault("osgi.logfile", log.toString());
    String users =
        variable("TANBARK_DROPINS")
            .orElse(USER_HOME.resolve(".tanbark").resolve("dropins").toString());
    setDefault("tanbark.dropins", home.resolve("dropins") + File.pathSeparator + users);
  }

  /** Runs the framework and its application. */
  private int start(String[] arguments) throws IOException, ReflectiveOperationException {
    var loader = new FrameworkLoader(framework());
    Class<?> starter = loader.loadClass("org.eclipse.core.runtime.adaptor.EclipseStarter");
    starter.getMethod("startup", String[].class, Runnable.class).invoke(null, arguments, null);
    Object result = starter.getMethod("run", Object.class).invoke(null, (Object) null);
    starter.getMethod("shutdown").invoke(null);
    return result instanceof Integer code ? code : 0;
  }

  /**
   * Adds the Vector API to the running JVM, because {@code --add-modules} prints a warning at every
   * start and turns off the archived module graph.
   */
  private static void addVectorModule() {
    if (Boolean.parseBoolean(System.getProperty("tanbark.vector", "true"))) {
      try {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, "jdk.incubator.vector");
      } catch (ReflectiveOperationException e) {
        System.err.println(
            "note: this Java has no Vector API, so simulation is several times slower");
      }
    }
  }

  private Path framework() throws IOException {
    return bundle("org.eclipse.osgi")
        .orElseThrow(() -> new IOException("the product in " + home + " is incomplete"));
  }

  private Optional<Path> bundle(String id) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
      return files.filter(file -> file.getFileName().toString().startsWith(id + "_")).findAny();
    }
  }

  private static int crashed(Throwable failure, Path log) {
    String where = "details are in " + log;
    try (var out =
        new PrintWriter(
            Files.newBufferedWriter(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND))) {
      failure.printStackTrace(out);
    } catch (IOException e) {
      where = "no log could be written to " + log;
    }
    System.err.println("tanbark: crashed: " + failure + "; " + where);
    return 1;
  }

  private static int refuse(String message) {
    System.err.println("tanbark: " + message);
    return 2;
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }

  private static void setDefault(String key, String value) {
    System.getProperties().putIfAbsent(key, value);
  }
}
