package org.tanbark.core.catalog;

import java.util.Arrays;
import java.util.Locale;
import org.tanbark.core.analysis.Analysis;
import org.tanbark.core.code.Construction;
import org.tanbark.core.decoding.Channel;
import org.tanbark.core.decoding.Decoder;
import org.tanbark.core.format.MatrixFormat;
import org.tanbark.core.service.Service;

/** The five kinds of service. */
public enum Kind {
  CONSTRUCTION(Construction.class, "constructions"),
  DECODER(Decoder.class, "decoders"),
  CHANNEL(Channel.class, "channels"),
  ANALYSIS(Analysis.class, "analyses"),
  FORMAT(MatrixFormat.class, "formats");

  private final Class<? extends Service> type;
  private final String plural;

  Kind(Class<? extends Service> type, String plural) {
    this.type = type;
    this.plural = plural;
  }

  public Class<? extends Service> type() {
    return type;
  }

  public String singular() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String plural() {
    return plural;
  }

  static Kind of(Class<? extends Service> type) {
    return Arrays.stream(values())
        .filter(kind -> kind.type == type)
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException(type + " is no kind of service"));
  }
}
