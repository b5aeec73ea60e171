package org.tanbark.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads the Equinox jar as Equinox loads bundles, without checking its signature. The check is
 * slow, and it keeps the classes out of the class-data archive. The jar stays open until the
 * process ends.
 */
final class FrameworkLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final ZipFile jar;
  private final CodeSource source;

  FrameworkLoader(Path framework) throws IOException {
    super(new URL[] {framework.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    jar = new ZipFile(framework.toFile());
    source = new CodeSource(framework.toUri().toURL(), (CodeSigner[]) null);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
    if (entry == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length, source);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
