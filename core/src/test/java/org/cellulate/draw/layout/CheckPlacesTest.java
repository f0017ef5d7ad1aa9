package org.cellulate.draw.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckPlacesTest {
  private static final int SIZE = 12;

  @Test
  void aSquareThatWrapsRoundATorusIsPlacedBesideTwoOfItsCorners() {
    List<List<Point>> squares = new ArrayList<>();
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        int right = (x + 1) % SIZE;
        int below = (y + 1) % SIZE;
        squares.add(
            List.of(
                new Point(x, y),
                new Point(right, y),
                new Point(right, below),
                new Point(x, below)));
      }
    }
    CheckPlaces places = new CheckPlaces(squares, new BoundingBox(0, 0, SIZE - 1, SIZE - 1));
    assertThat(places.place(squares.get(3 * SIZE + 4))).isEqualTo(new Point(4.5, 3.5));
    assertThat(places.place(squares.get(4 * SIZE - 1)))
        .isIn(new Point(SIZE - 0.5, 3.5), new Point(-0.5, 3.5));
  }
}
