package org.tanbark.core.service;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tanbark.core.InvalidInputException;

/** The checked values of a service's parameters, defaults filled in. */
public final class Arguments {
  private final Map<String, String> values;

  private Arguments(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** Checks the user's values against the service's parameters. */
  public static Arguments of(Service service, Map<String, String> given) {
    List<String> names = service.parameters().stream().map(Parameter::name).toList();
    for (String key : given.keySet()) {
      if (!names.contains(key)) {
        throw new InvalidInputException(
            service.id() + " has no parameter '" + key + "'; " + Suggestions.forWord(key, names));
      }
    }
    var values = new LinkedHashMap<String, String>();
    for (Parameter<?> parameter : service.parameters()) {
      String name = parameter.name();
      Optional<String> text = Optional.ofNullable(given.get(name)).or(parameter::defaultText);
      if (text.isPresent()) {
        values.put(name, canonical(service, parameter, text.get()));
      } else if (parameter.isRequired()) {
        throw new InvalidInputException(
            service.id()
                + " needs "
                + name
                + ", "
                + parameter.allowed()
                + parameter.exampleText().map(e -> ", such as " + name + "=" + e).orElse(""));
      }
    }
    return new Arguments(values);
  }

  private static String canonical(Service service, Parameter<?> parameter, String text) {
    try {
      return Parameter.write(parameter.parse(text));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(service.id() + ": " + e.getMessage(), e);
    }
  }

  /** The value of a parameter that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    parameter.name()
                        + " has no value: list it in parameters(), and use find() if it is optional"));
  }

  /** The value of an optional parameter. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable(values.get(parameter.name())).map(parameter::parse);
  }

  /** Every value as text, in the order of the parameters. */
  public Map<String, String> values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arguments that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
