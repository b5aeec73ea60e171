package org.tanbark.dropins.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.catalog.Kind;
import org.tanbark.core.service.Service;

/** Registers the {@link Catalog}, once the built-in bundles and the drop-ins have started. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) throws InvalidSyntaxException {
    var dropins =
        Dropins.install(
            context, Objects.requireNonNullElse(context.getProperty("tanbark.dropins"), ""));
    var problems = new ArrayList<>(dropins.problems());
    var references =
        new TreeMap<List<Long>, ServiceReference<?>>(
            Comparator.<List<Long>, Long>comparing(List::getFirst).thenComparing(List::getLast));
    for (Kind kind : Kind.values()) {
      for (ServiceReference<?> reference : context.getServiceReferences(kind.type(), null)) {
        // Bundles are numbered as they are installed, so a built-in service keeps its id.
        references.put(
            List.of(
                reference.getBundle().getBundleId(), (Long) reference.getProperty("service.id")),
            reference);
      }
    }
    var entries = new ArrayList<Catalog.Entry>();
    for (ServiceReference<?> reference : references.values()) {
      Bundle bundle = reference.getBundle();
      if (context.getService(reference) instanceof Service service) {
        entries.add(new Catalog.Entry(service, dropins.name(bundle)));
      } else {
        problems.add(
            dropins.name(bundle)
                + ": "
                + reference.getProperty("component.name")
                + " is left out: "
                + whyNotCreated(context, reference));
      }
    }
    dropins.bundles().stream()
        .filter(
            bundle ->
                bundle.getRegisteredServices() == null
                    && bundle.getHeaders().get("Service-Component") != null)
        .forEach(
            bundle ->
                problems.add(
                    dropins.name(bundle)
                        + " offers no service: a reference of its components is not satisfied"));
    context.registerService(Catalog.class, new Catalog(entries, problems), null);
  }

  @Override
  public void stop(BundleContext context) {}

  /**
   * The component runtime keeps the stack trace of a failed constructor; its last cause is the
   * news.
   */
  private static String whyNotCreated(BundleContext context, ServiceReference<?> reference) {
    var runtime =
        context.getService(
            context.getServiceReference(
                org.osgi.service.component.runtime.ServiceComponentRuntime.class));
    var description =
        runtime.getComponentDescriptionDTO(
            reference.getBundle(), String.valueOf(reference.getProperty("component.name")));
    return Stream.ofNullable(description)
        .flatMap(known -> runtime.getComponentConfigurationDTOs(known).stream())
        .flatMap(configuration -> Stream.ofNullable(configuration.failure))
        .flatMap(String::lines)
        .filter(line -> !line.isBlank() && !line.startsWith("\t"))
        .reduce((_, last) -> last)
        .map(line -> line.replaceFirst("^Caused by: ", ""))
        .orElse("it could not be created");
  }
}
