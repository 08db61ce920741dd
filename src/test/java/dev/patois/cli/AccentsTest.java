package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.source.Accents;
import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these programs a tilde is the combining acute accent. */
class AccentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      rockstar   | Put 1 into cafe~⏎Say café plus CAFE~            | 2
      rockstar   | E~mile Zola is 3⏎Say Émile Zola                 | 3
      rockstar   | my cafe~ is 3⏎The~ is 4⏎Say my café plus thé    | 7
      rockstar   | X is cafe~ e~te~⏎Say X plus like re~sume~        | 49
      rockstar   | X says cafe~⏎Say X plus "e~"                     | cafe~e~
      rockstar-1 | Put 1 into the cafe~⏎Say the café                | 1
      betty      | cafe~ = 1; return café + len("e~");              | 3
      betty      | func e~() { return 'e~' == 'é'; } return é();    | true
      betty      | len("\\n~")                                      | 2
      piklib     | @INT("cafe~",1);CAFÉ^INC();@RETURN([cafe~+1]);   | 3
      piklib     | OBJECT=E~⏎É:TYPE=STRING⏎E~:VALUE=e~⏎OBJECT=__INIT__⏎__INIT__:TYPE=BEHAVIOUR⏎__INIT__:CODE={@RETURN(é);} | e~
      """)
  void aLetterAndItsMarkAreTheComposedLetterExceptInAString(
      String dialect, String code, String printed) {
    patois("eval", "-d", dialect, code.replace('~', '\u0301').replace('⏎', '\n'))
        .assertPrints(printed.replace('~', '\u0301') + "\n");
  }

  @Test
  void whereTheComposedLetterIsRefusedSoAreItsParts() {
    patois("eval", "-d", "blizzard", "cafe\u0301").assertFails(1, "U+00E9");
  }

  @Test
  void composingAgreesWithUnicode() {
    for (int[] block : new int[][] {{0xC0, 0x500}, {0x1E00, 0x2000}, {0x3040, 0x3100}}) {
      for (int letter = block[0]; letter < block[1]; letter++) {
        String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
        if (Character.isLetter(letter)) {
          assertEquals(Normalizer.normalize(parts, Normalizer.Form.NFC), Accents.composed(parts));
        }
      }
    }
  }
}
