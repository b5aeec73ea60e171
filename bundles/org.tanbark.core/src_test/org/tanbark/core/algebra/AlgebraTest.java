package org.tanbark.core.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tanbark.core.InvalidInputException;

class AlgebraTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9, 16, 25, 27, 32, 49})
  void theFieldAxiomsHold(int q) {
    var f = GaloisField.ofOrder(q);
    for (int a = 0; a < q; a++) {
      assertEquals(0, f.add(a, f.negate(a)));
      assertTrue(a == 0 || f.multiply(a, f.inverse(a)) == 1);
      for (int b = 0; b < q; b++) {
        assertEquals(f.add(f.frobenius(a), f.frobenius(b)), f.frobenius(f.add(a, b)));
        for (int c = 0; c < q; c++) {
          assertEquals(f.add(f.multiply(a, b), f.multiply(a, c)), f.multiply(a, f.add(b, c)));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"4,3", "8,3", "16,3", "32,5"})
  void theModuliAreTheUsualOnes(int q, int lowTerms) {
    assertEquals(lowTerms, GaloisField.ofOrder(q).multiply(q / 2, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "2,00 11|01 10",
    "3,000 111 222|012 120 201|021 102 210",
    "4,0000 1111 2222 3333|0123 1032 2301 3210|0231 1320 2013 3102|0312 1203 2130 3021"
  })
  void theSquaresAreThoseThatThePaperPrints(int q, String printed) {
    assertEquals(
        printed,
        LatinSquares.ofOrder(q).exhibits().stream()
            .map(
                square ->
                    square.rows().stream()
                        .map(row -> String.join("", row))
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("|")));
  }

  @Test
  void aNumberThatIsNoPrimePowerHasNoField() {
    assertThrows(InvalidInputException.class, () -> GaloisField.ofOrder(6));
  }
}
