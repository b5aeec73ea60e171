package org.tanbark.core.service;

import java.util.LinkedHashMap;
import java.util.Map;

/** A service together with checked arguments for it. */
public record Configured<S extends Service>(S service, Arguments arguments) {
  /** Checks the values against the service's parameters. */
  public static <S extends Service> Configured<S> of(S service, Map<String, String> values) {
    return new Configured<>(service, Arguments.of(service, values));
  }

  /** The spec with every setting spelled out, for result files. */
  public String spec() {
    return new Spec(service.id(), arguments.values()).toString();
  }

  /** The spec without the settings that are at their defaults, for labels. */
  public String shortSpec() {
    var values = new LinkedHashMap<>(arguments.values());
    for (Parameter<?> parameter : service.parameters()) {
      parameter.defaultText().ifPresent(text -> values.remove(parameter.name(), text));
    }
    return new Spec(service.id(), values).toString();
  }
}
