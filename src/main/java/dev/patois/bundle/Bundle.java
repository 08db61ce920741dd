package dev.patois.bundle;

import dev.patois.language.LanguageProvider;
import dev.patois.language.betty.BettyLanguage;
import dev.patois.language.blizzard.BlizzardLanguage;
import dev.patois.language.piklib.PiklibLanguage;
import dev.patois.language.rockstar.Rockstar1Language;
import dev.patois.language.rockstar.RockstarLanguage;
import java.util.List;

/**
 * The languages that come with Patois. They are listed here, as searching jars would slow each
 * start.
 */
public final class Bundle {
  public static final List<LanguageProvider> LANGUAGES =
      List.of(
          new RockstarLanguage(),
          new Rockstar1Language(),
          new BettyLanguage(),
          new PiklibLanguage(),
          new BlizzardLanguage());

  private Bundle() {}
}
