package org.tanbark.formats.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.tanbark.core.InvalidInputException;
import org.tanbark.core.code.Code;
import org.tanbark.core.code.Limits;
import org.tanbark.core.code.ParityCheckMatrix;
import org.tanbark.core.format.MatrixFormat;
import org.tanbark.core.format.MatrixSource;
import org.tanbark.core.format.ReadOptions;
import org.tanbark.core.format.ReadOptions.Orientation;
import org.tanbark.core.service.Parameter;
import org.tanbark.formats.internal.Entries;
import org.tanbark.formats.internal.Format;
import org.tanbark.formats.internal.Reading;

/** One check a line, as the positions of its ones. The PEG programs put n, m and a width first. */
@Component(service = MatrixFormat.class)
public final class RowList extends Format {
  static final Parameter<Integer> BASE =
      Parameter.integer("base", "The index of the first row and column", 0, 1).optional();

  static final Parameter<Integer> COLUMNS =
      Parameter.integer(
              "columns",
              "The number of columns, if some are in no list",
              1,
              Limits.MAX_ROWS_OR_COLUMNS)
          .optional();

  public RowList() {
    super(
        "row-list",
        "One check a line as the positions of its ones, bare or under a PEG header",
        List.of(ReadOptions.ORIENTATION, BASE, COLUMNS));
  }

  /**
   * Lists of positions ascend, repeat nothing and leave no column out; shifts rarely do all that.
   */
  static Match likelihood(Sample sample) {
    ListHeader header = ListHeader.of(sample);
    var survey = new ListSurvey(header.counted());
    try {
      sample.from(header.lines()).forEach(survey::add);
    } catch (InvalidInputException e) {
      // Uneven rows are no table either, so this reader may as well name the faulty line.
      return header.lines() > 0 || !sample.isRectangularFrom(0) ? Match.CERTAIN : Match.NONE;
    }
    if (header.lines() > 0) {
      return Match.CERTAIN;
    }
    if (survey.widest() < 2) {
      return Match.NONE;
    }
    boolean covering = !sample.complete() || survey.firstUnused(1).isEmpty();
    // A table of shifts is wider than it is tall, and its rows are equally long.
    boolean tall = survey.lists() > (survey.isAscending() ? 1 : 4) * survey.widest();
    boolean evident = (covering && tall) || (survey.isAscending() && survey.isRagged());
    if (evident) {
      return Match.CERTAIN;
    }
    return covering || survey.isRagged() ? Match.POSSIBLE : Match.NONE;
  }

  @Override
  public Match match(MatrixSource source) {
    return Layout.ROW_LIST.match(source);
  }

  @Override
  protected Code parse(Reading reading) throws IOException {
    ListHeader header = ListHeader.of(Sample.of(reading.source()));
    var survey = new ListSurvey(header.counted());
    walk(
        reading,
        header,
        (_, line) -> {
          survey.add(line);
          reading.requireSize(line.number(), survey.lists(), 1, survey.ones());
        });
    int base = reading.option(BASE).orElseGet(() -> guessBase(reading, survey));
    int columns = reading.option(COLUMNS).orElseGet(() -> columns(reading, header, survey, base));
    reading.requireSize(0, survey.lists(), columns, 0);
    reading.note(
        "each line is taken as %s positions, counted from %d; --read base=%d counts from %d"
            .formatted(
                header.counted() ? "a count and so many" : "a list of", base, 1 - base, 1 - base));
    ParityCheckMatrix lists =
        Entries.collect(
            reading,
            survey.lists(),
            columns,
            entries ->
                walk(
                    reading,
                    header,
                    (row, line) -> {
                      for (int i = header.counted() ? 1 : 0; i < line.size(); i++) {
                        if (line.whole(i) >= base) {
                          entries.accept(line.number(), row, line.whole(i) - base, 1);
                        }
                      }
                    }));
    return reading.orientedBySize(lists, Orientation.ROWS_FIRST);
  }

  private static void walk(Reading reading, ListHeader header, Table.Rows rows) throws IOException {
    try (var lines = new Lines(reading.source())) {
      lines.skipTitles(reading);
      for (int i = 0; i < header.lines(); i++) {
        lines.next();
      }
      int row = 0;
      for (Line line = lines.next(); line != null; line = lines.next()) {
        rows.accept(row++, line);
      }
    }
  }

  private static int guessBase(Reading reading, ListSurvey survey) {
    return survey
        .base()
        .orElseThrow(
            () ->
                reading.ask(
                    0,
                    "a 0 at the end of a list may be padding or a position; say --read base=1 or --read base=0",
                    BASE));
  }

  private static int columns(Reading reading, ListHeader header, ListSurvey survey, int base) {
    if (header.lines() > 0) {
      return header.columns(reading, survey.lists());
    }
    OptionalInt unused = survey.firstUnused(base);
    if (unused.isPresent()) {
      throw reading.ask(
          0,
          "position %d is in no list, so these may not be the rows of H; if they are, give n with --read columns=N"
              .formatted(unused.getAsInt()),
          COLUMNS);
    }
    return survey.largest() + 1 - base;
  }
}
