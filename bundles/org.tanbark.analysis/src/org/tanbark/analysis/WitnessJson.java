package org.tanbark.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tanbark.core.analysis.Finding;
import org.tanbark.core.analysis.Witness;
import org.tanbark.core.code.Cycle;

/**
 * The witnesses of a finding in JSON. One that attains an upper bound is the bare list {@code
 * witness}; any others are objects in {@code witnesses}.
 */
final class WitnessJson {
  private WitnessJson() {}

  static void write(Finding finding, ObjectNode node) {
    List<Witness> others = finding.witnesses();
    if (finding.bounds().isPresent()) {
      node.putNull("witness");
      ObjectNode first = others.isEmpty() ? null : write(others.getFirst());
      if (first != null && first.size() == 2) {
        node.set("witness", first.has("values") ? first.path("values") : first.path("positions"));
        node.set("witnessType", first.path("type"));
        others = others.subList(1, others.size());
      }
    }
    node.putArray("witnesses").addAll(others.stream().map(WitnessJson::write).toList());
  }

  static List<Witness> read(JsonNode node) {
    var witnesses = new ArrayList<Witness>();
    if (node.hasNonNull("witness")) {
      witnesses.add(read(Fields.text(node, "witnessType"), node.path("witness"), node));
    }
    for (JsonNode other : Fields.array(node, "witnesses")) {
      witnesses.add(
          read(
              Fields.text(other, "type"),
              other.has("values") ? other.path("values") : other.path("positions"),
              other));
    }
    return witnesses;
  }

  private static ObjectNode write(Witness witness) {
    return switch (witness) {
      case Witness.Codeword word -> object("codeword", word.positions());
      case Witness.StoppingSet set -> object("stoppingSet", set.positions());
      case Witness.TrappingSet set ->
          object("trappingSet", set.positions())
              .put("oddChecks", set.oddChecks())
              .put("absorbing", set.absorbing());
      case Witness.GraphCycle(Cycle cycle) -> {
        ObjectNode node = object("cycle", cycle.variables());
        cycle.checks().forEach(node.putArray("checks")::add);
        yield node;
      }
      case Witness.Pseudocodeword point -> {
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("type", "pseudocodeword");
        point.values().forEach(node.putArray("values")::add);
        yield node;
      }
    };
  }

  private static Witness read(String type, JsonNode list, JsonNode details) {
    return switch (type) {
      case "codeword" -> new Witness.Codeword(indices(list));
      case "stoppingSet" -> new Witness.StoppingSet(indices(list));
      case "trappingSet" ->
          new Witness.TrappingSet(
              indices(list),
              Fields.integer(details, "oddChecks"),
              Fields.flag(details, "absorbing"));
      case "cycle" ->
          new Witness.GraphCycle(new Cycle(indices(list), indices(details.path("checks"))));
      case "pseudocodeword" -> new Witness.Pseudocodeword(Fields.bigIntegers(list));
      default -> throw new IllegalArgumentException("unknown type of witness '" + type + "'");
    };
  }

  private static ObjectNode object(String type, List<Integer> positions) {
    ObjectNode node = JsonNodeFactory.instance.objectNode().put("type", type);
    positions.forEach(node.putArray("positions")::add);
    return node;
  }

  private static List<Integer> indices(JsonNode list) {
    return Arrays.stream(Fields.indices(list)).boxed().toList();
  }
}
