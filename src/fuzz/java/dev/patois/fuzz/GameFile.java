package dev.patois.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The kinds of file that a game reads. An input's last byte picks the one that it stands in for.
 */
enum GameFile {
  DEFINITION(
      "dane/application.def",
      "OBJECT=APP\nAPP:TYPE=APPLICATION\nAPP:EPISODES=E\nOBJECT=E\nE:TYPE=EPISODE\nE:SCENES=S\nOBJECT=S\nS:TYPE=SCENE\nS:PATH=S\n"),
  SCENE(
      "dane/s/s.cnv",
      "OBJECT=T\nT:TYPE=TIMER\nT:ELAPSE=10\nT:ONTICK^2={E^GOTO(\"S\");K^DELETE(\"ONE\");}\nOBJECT=G\nG:TYPE=GROUP\nG:ONINIT={T^CLONE(2);G^ADDCLONES(\"T\",1,-1);G^RESET();}\n"),
  CLASS(
      "common/classes/k.class",
      "OBJECT=CONSTRUCTOR\nCONSTRUCTOR:TYPE=BEHAVIOUR\nCONSTRUCTOR:CODE={N^ADD($2);}\n"),
  ADDED(
      "more.cnv",
      "OBJECT=V\nV:TYPE=VECTOR\nV:VALUE=3,4\nV:ONINIT={V^REFLECT(V,V);RAND^GETPLENTY(L,2,0,5,TRUE);}\n"),
  SEQUENCES("talk.seq", "NAME = A\nA:TYPE = SEQUENCE\nA:SEQEVENT:B = 1\nNAME = B\nA:ADD B\n"),
  TABLE("rows.dta", "owl|2|0.5\ntit\n"),
  INI("app.ini", "[S]\nN=4\n[APP]\nL=1,2.5,TRUE,x\n"),
  SETTINGS("bloomoo.ini", "[MAIN]\nINI=app.ini\n"),
  ARRAY("list.arr", 4, 1, 7, 2, 4, 0x64636261, 3, 1, 4, 25_000),
  MULTIARRAY("grid.dat", 2, 16, 16, 17, 1, 9, 256);

  final String path;
  private final byte[] sample;

  GameFile(String path, String text) {
    this.path = path;
    this.sample = text.getBytes(UTF_8);
  }

  GameFile(String path, int... words) {
    ByteBuffer bytes =
        ByteBuffer.allocate(words.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(words).forEach(bytes::putInt);
    this.path = path;
    this.sample = bytes.array();
  }

  byte[] sample() {
    return sample.clone();
  }

  static GameFile of(byte choice) {
    return values()[Byte.toUnsignedInt(choice) % values().length];
  }

  /** Makes a first corpus, of one sound file of each kind. */
  static void writeSeeds(Path corpus) throws IOException {
    for (GameFile file : values()) {
      byte[] input = Arrays.copyOf(file.sample, file.sample.length + 1);
      input[file.sample.length] = (byte) file.ordinal();
      Files.write(corpus.resolve("seed-" + file), input);
    }
  }
}
