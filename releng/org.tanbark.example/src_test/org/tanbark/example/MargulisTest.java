package org.tanbark.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tanbark.core.catalog.Catalog;
import org.tanbark.core.code.Code;

class MargulisTest {
  @Test
  void elevenGivesTheCodeOfMacKayAndPostol() {
    Code code = Catalog.of(new Margulis()).construct("margulis:p=11");
    assertEquals(
        List.of(2640, 1320, 7920, 8),
        List.of(
            code.length(), code.dimension(), code.matrix().edges(), code.girth().orElseThrow()));
  }
}
