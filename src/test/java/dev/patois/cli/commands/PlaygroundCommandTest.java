package dev.patois.cli.commands;

import static dev.patois.cli.CommandRun.patois;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Serving needs the page's files, so the page's own tests cover that. */
class PlaygroundCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"-1", "65536", "http"})
  void aPortMustBeOne(String port) {
    patois("playground", "--port=" + port).assertFails(2, "--port");
  }
}
