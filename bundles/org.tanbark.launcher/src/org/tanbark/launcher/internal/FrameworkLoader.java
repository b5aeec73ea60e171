package org.tanbark.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the Equinox jar as Equinox loads bundles, without checking its signature. The check is
 * slow, and it keeps the classes out of the class-data archive. The jar stays open until the
 * process ends.
 */
final class FrameworkLoader extends SecureClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final ZipFile jar;
  private final CodeSource source;

  FrameworkLoader(Path framework) throws IOException {
    super(ClassLoader.getPlatformClassLoader());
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

  @Override
  protected @Nullable URL findResource(String name) {
    ZipEntry entry = jar.getEntry(name);
    if (entry == null) {
      return null;
    }
    var handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() throws IOException {
                return jar.getInputStream(entry);
              }
            };
          }
        };
    try {
      return URL.of(new URI("framework", null, "/" + name, null), handler);
    } catch (URISyntaxException | MalformedURLException e) {
      throw new IllegalStateException("no URL for " + name, e);
    }
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
  }
}
