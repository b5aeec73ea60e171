package org.tanbark.core.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tanbark.core.InvalidInputException;

/** The text {@code id} or {@code id:key=value,key=value}, taken apart but not yet checked. */
public record Spec(String id, Map<String, String> values) {
  public Spec {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Parses a spec. A comma inside round brackets belongs to its value, as in {@code pi=(1,3)}. */
  public static Spec parse(String text) {
    int colon = text.indexOf(':');
    String id = (colon < 0 ? text : text.substring(0, colon)).strip();
    var values = new LinkedHashMap<String, String>();
    for (String item : colon < 0 ? List.<String>of() : split(text.substring(colon + 1))) {
      int equals = item.indexOf('=');
      if (equals <= 0) {
        throw new InvalidInputException(
            "'" + text + "': expected key=value, but found '" + item + "'");
      }
      String key = item.substring(0, equals).strip();
      if (values.put(key, item.substring(equals + 1).strip()) != null) {
        throw new InvalidInputException("'" + text + "': " + key + " is given twice");
      }
    }
    return new Spec(id, values);
  }

  /** Parses a comma-separated list such as {@code distance:count=false,cycles}. */
  public static List<Spec> parseList(String text) {
    var specs = new ArrayList<String>();
    for (String item : split(text)) {
      boolean continues = item.contains("=") && !item.contains(":") && !specs.isEmpty();
      specs.add(continues ? specs.removeLast() + "," + item : item);
    }
    return specs.stream().map(Spec::parse).toList();
  }

  private static List<String> split(String text) {
    var items = new ArrayList<String>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(') {
        depth++;
      } else if (c == ')') {
        depth--;
      } else if (c == ',' && depth <= 0) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    items.add(text.substring(start));
    return items.stream().map(String::strip).filter(item -> !item.isEmpty()).toList();
  }

  @Override
  public String toString() {
    return values.isEmpty()
        ? id
        : values.entrySet().stream()
            .map(e -> e.getKey() + "=" + e.getValue())
            .collect(Collectors.joining(",", id + ":", ""));
  }
}
