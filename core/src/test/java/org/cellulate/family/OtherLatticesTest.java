package org.cellulate.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.code.SampleCodes;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.Picture;
import org.junit.jupiter.api.Test;

class OtherLatticesTest {
  @Test
  void colourCodesHaveTheirDistanceOnThreeQuartersOfTheQubits() {
    for (int d = 1; d <= 7; d += 2) {
      assertEquals(
          "[[%s,1,%s]]".formatted((3 * d * d + 1) / 4, d),
          Parameters.of(Families.color(d).code()).toString());
    }
    assertEquals(
        Families.color(5).code().checks(), Families.open("Colour:5").asCss().code().checks());
  }

  @Test
  void bicycleCodesAreThoseOfThePaper() {
    CssCode gross = Families.bicycle(12, 6, "x^3+y+y^2", "y^3+x+x^2").code();
    assertEquals(SampleCodes.bicycle(12, 6, 1, 2).checks(), gross.checks());
    assertEquals(
        gross.checks(),
        Families.bicycle(12, 6, "X**3 + y^-5 + y*y + 1 + x^12", "y^(3)+xy^6+x^{2}")
            .code()
            .checks());
    assertEquals(
        "[[72,12,6]]",
        Parameters.of(Families.bicycle(6, 6, "x^3+y+y^2", "y^3+x+x^2").code()).toString());
    assertEquals(
        "[[50,2,5]]", Parameters.of(Families.bicycle(5, 5, "1+x", "1+y").code()).toString());
  }

  @Test
  void badArgumentsAreRefusedByTheirCause() {
    Map<String, String> causes =
        new HashMap<>(
            Map.of(
                "color:4",
                "must be odd",
                "bicycle:6,6,x+x^7,y",
                "cancel",
                "xzzx:3",
                "not a CSS code"));
    for (String text :
        List.of("", "x+", "x^", "z", "2x", "x3", "x*", "x-y", "x^1.5", "11", "x^99999999999")) {
      causes.put("bicycle:6,6," + text + ",y", "no polynomial");
    }
    causes.forEach(
        (name, cause) -> {
          String message =
              assertThrows(BadInputException.class, () -> Families.open(name).asCss(), name)
                  .getMessage();
          assertTrue(message.contains(cause), message);
        });
  }

  @Test
  void eachHasAPictureOfItsOwnKind() {
    assertTrue(Picture.of(Families.xzzx(5, 5)).toSvg().contains("z-corners"));
    assertTrue(Picture.of(Families.color(5)).toSvg().contains("blue-faces"));
    for (String name :
        List.of(
            "bicycle:6,6,x^3+y+y^2,y^3+x+x^2",
            "bicycle:3,4,1+x,1+y",
            "bicycle:15,3,x^9+y+y^2,1+x^2+x^7",
            "bicycle:7,1,1+x+x^3,1+x")) {
      assertTrue(Picture.of(Families.open(name).asCss()).toSvg().contains("glued sides"), name);
    }
  }
}
