package dev.patois.language.rockstar;

import dev.patois.language.Advisor;
import dev.patois.language.EditorFacts;
import dev.patois.language.LanguageProvider;
import dev.patois.language.Phrases;
import dev.patois.language.Versioning;
import dev.patois.language.rockstar.advice.RockstarAdvisor;
import dev.patois.language.rockstar.library.RockstarLibrary;
import dev.patois.language.rockstar.syntax.Habit;
import dev.patois.language.rockstar.syntax.RockstarFrontEnd;
import dev.patois.semantics.SemanticsModule;
import dev.patois.syntax.FrontEnd;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rockstar, as a plug-in. */
public final class RockstarLanguage implements LanguageProvider {
  @Override
  public String name() {
    return "rockstar";
  }

  @Override
  public FrontEnd frontEnd() {
    return frontEnd(List.of());
  }

  @Override
  public FrontEnd frontEnd(List<String> readings) {
    Set<Habit> habits = new HashSet<>();
    for (String reading : readings) {
      habits.add(Habit.values()[readings().indexOf(reading)]);
    }
    return new RockstarFrontEnd(habits);
  }

  @Override
  public List<String> readings() {
    List<String> names = new ArrayList<>();
    for (Habit habit : Habit.values()) {
      names.add(habit.spelling());
    }
    return names;
  }

  @Override
  public List<String> dialects() {
    return List.of("rockstar", "rockstar-starship");
  }

  @Override
  public SemanticsModule library() {
    return new RockstarLibrary();
  }

  @Override
  public EditorFacts editor() {
    return new RockstarEditing();
  }

  @Override
  public Advisor advisor() {
    return new RockstarAdvisor(2);
  }

  @Override
  public Phrases phrases() {
    return new RockstarPhrases();
  }

  @Override
  public Versioning versioning() {
    return new RockstarVersioning(2, "rockstar-1");
  }

  @Override
  public List<String> grammarFiles() {
    return List.of("RockstarLexer.g4", "RockstarParser.g4");
  }

  @Override
  public String rehearsal() {
    return """
        (A little of everything, with a loop and a function that run long enough to be compiled.)
        Halve takes the number
        If the number is less than 2 or the number is nothing
        Give back the number
        End
        Put the number over 2 into the half
        Turn down the half
        Give back 1 plus Halve taking the half
        End

        Listen to the size
        Cast the size with 10
        Rock the list
        The dream is a lovestruck ladykiller
        Let the song be "la"
        Let the count be 0
        While the count is lower than the size and the count isn't 0.5
        Build the count up
        Rock the list with true
        Let the list at 0 be the count times 3 minus 1
        If the list at 0 is greater than 50
        Knock the dream down
        Else
        Let the song be with " la"
        End
        Let the dream be with Halve taking the count
        End

        Split the song into the words with " "
        For every word in the words
        Write the word
        End
        Say the dream over 7
        Shout "Sung " plus the count
        """;
  }
}
