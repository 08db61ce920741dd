package dev.patois;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Makes random, mostly valid sources from a small table of templates for each language. */
public final class Programs {
  private static final Pattern HOLE = Pattern.compile("<(\\w+)>");

  /** A row is a name and its choices. The first choice of each row ends the recursion. */
  private static final Map<String, String> TABLES =
      Map.of(
          "rockstar",
          """
          program = Put 1 into X⏎Put 2.5 into Y⏎Rock Q with 1, 2⏎H takes Z, K⏎Let Z at 0 be K⏎Give back Z⏎⏎F takes N⏎<body><body>⏎For K in 6⏎<body><body><body>⏎Say X⏎Say Y⏎Say Q
          body = <line>⏎ ¦ <line>⏎<body> ¦ <line>⏎<body> ¦ If <expr>⏎<body>end⏎ ¦ If <expr>⏎<body>Else⏎<body>end⏎ ¦ For W in <source>⏎<body>end⏎ ¦ While <var> is less than 9⏎Build <var> up⏎<body>end⏎
          line = Say <atom> ¦ Put <expr> into <target> ¦ Let <target> be <expr> ¦ Let <target> be <op> <expr> ¦ Build <var> up ¦ Knock <var> down ¦ Turn down <var> ¦ Rock <var> with <atom> ¦ Rock <var> ¦ Say <expr> ¦ Say <expr> ¦ If <expr> break ¦ If <expr> continue ¦ If <expr> give back <atom> ¦ G takes M giving M plus <var> ¦ Split <var> ¦ Join <var> ¦ Put Q into <target> ¦ Rock <var> with Q ¦ Let it at 0 be <atom> ¦ Put H taking Q, <var> into <var> ¦ Say H taking F taking <atom>, <atom> ¦ Say H taking G taking 1, G taking 2 ¦ Say it
          source = 3 ¦ Q ¦ "ab"
          target = <var> ¦ <var> ¦ <var> ¦ Q at 1 ¦ Z at K ¦ Q at 4 at 0
          var = X ¦ Y ¦ X ¦ Y ¦ N ¦ K ¦ Z ¦ Q ¦ X ¦ Y ¦ it
          expr = <atom> ¦ <expr> <op> <atom> ¦ <expr> <op> <atom> ¦ <expr> <test> <expr> ¦ not <atom>
          op = plus ¦ minus ¦ times ¦ over
          test = is ¦ isn't ¦ is less than ¦ >= ¦ and ¦ or ¦ is exactly
          atom = 2 ¦ <var> ¦ <var> ¦ <var> ¦ 0.5 ¦ 7 ¦ "a" ¦ true ¦ null ¦ 288230376151711743 ¦ Q at 0 ¦ roll Q ¦ F taking <atom> ¦ G taking 1, 2
          """,
          "rockstar-1",
          """
          program = Put 1 into X⏎Put 2.5 into Y⏎Rock Q with 1, 2⏎H takes Z, K⏎Let Z at 0 be K⏎Give back Z⏎⏎F takes N⏎Put N into Z⏎<body><body>⏎K is 0⏎While K is less than 6⏎Build K up⏎<body><body><body>⏎Say X⏎Say Y⏎Join Q⏎Say Q
          body = <line>⏎ ¦ <line>⏎<body> ¦ <line>⏎<body> ¦ If <expr>⏎<line>⏎Else <line>⏎ ¦ If <expr>⏎<jump>⏎Else <line>⏎ ¦ While <var> is less than 9⏎Build <var> up⏎<body>⏎
          line = Say <atom> ¦ Put <expr> into <target> ¦ Let <target> be <expr> ¦ Let <target> be <op> <atom> ¦ Build <var> up ¦ Knock <var> down ¦ Turn down <var> ¦ Rock <var> with <atom> ¦ Rock <var> ¦ Say <expr> ¦ Say <expr> ¦ Split <atom> into <var> ¦ Cast "12" into <var>
          jump = Break ¦ Continue ¦ Give back <atom>
          target = <var> ¦ <var> ¦ <var> ¦ Q at 1 ¦ R at K ¦ Q at "k"
          var = X ¦ Y ¦ X ¦ Y ¦ N ¦ Z ¦ Q ¦ X ¦ Y ¦ it
          expr = <atom> ¦ <expr> <op> <atom> ¦ <expr> <op> <atom> ¦ <expr> <test> <expr> ¦ not <atom>
          op = plus ¦ minus ¦ times ¦ over
          test = is ¦ isn't ¦ is less than ¦ is as high as ¦ and ¦ or
          atom = 2 ¦ <var> ¦ <var> ¦ <var> ¦ 0.5 ¦ 7 ¦ "a" ¦ "0" ¦ true ¦ null ¦ Q at 0 ¦ roll Q ¦ F taking <atom>
          """,
          "betty",
          """
          program = global g; func f(n) { x = n; y = 1; k = 0; q = [1, 2]; if (n < 1) return x; <body> return f(n - 1) + <expr>; } g = 0; n = 2; x = 1; y = 2.5; q = [1, 2]; for (k = 0; k < 6; k++) { <body> <body> } println(x, y, q, g, f(4));
          body = <line> ¦ <line> <body> ¦ <line> <body> ¦ if (<test>) { <body> } ¦ if (<test>) <line> else { <body> } ¦ foreach (w in <source>) { <body> } ¦ for (i = 0; i < 3; i++) { <body> } ¦ do { <body> } while (x++ < 5); ¦ switch (<atom>) { case 2: <line> case 1: <line> break; default: <line> }
          line = println(<atom>); ¦ <target> = <expr>; ¦ <target> <op>= <expr>; ¦ <target>++; ¦ z = <expr>; ¦ print(<expr>); ¦ q += <atom>; ¦ append(q, <atom>); ¦ z = removeat(append(q, x), 0); ¦ if (<test>) break; ¦ if (<test>) continue; ¦ if (<test>) return <atom>; ¦ { h = func(m) { return m + x; }; y = h(<atom>); }
          source = [0..3] ¦ q ¦ "ab"
          target = x ¦ y ¦ g ¦ n ¦ q[1] ¦ x ¦ y
          test = x < 3 ¦ <expr> > <expr> ¦ <atom> == <atom> ¦ !(<test>) ¦ <test> && <test>
          expr = <atom> ¦ <expr> <op> <atom> ¦ <expr> <op> <atom> ¦ (<test> ? <expr> : <expr>) ¦ -<atom> ¦ (<expr>) ¦ <atom> switch { 1 => <atom>, _ => <atom> }
          op = + ¦ + ¦ - ¦ * ¦ / ¦ % ¦ //
          atom = 2 ¦ x ¦ y ¦ k ¦ g ¦ n ¦ x ¦ y ¦ 0.5 ¦ 'a' ¦ q[0] ¦ len(q) ¦ floor(y) ¦ f(0) ¦ <rare>
          rare = 0 ¦ 1 ¦ 3 ¦ "s" ¦ z ¦ true ¦ [x]
          """,
          "piklib",
          """
          program = X^SET(1);Y^SET(2.5);S^SET("a");<body><body>@RETURN(<expr>);
          body = <line> ¦ <line><body> ¦ @IF(<atom>,"<",<atom>,{<body>},{<body>}); ¦ @IF("X'1||Y>2",{<body>}); ¦ @LOOP({<body>},0,3,1);
          line = OUT^PUT(<atom>); ¦ <var>^SET(<expr>); ¦ <var>^ADD(<atom>); ¦ OUT^PUT(<expr>); ¦ @INT("K",<atom>); ¦ @CONTINUE(); ¦ <var>^CLONE();
          var = X ¦ Y ¦ S
          expr = [<atom>] ¦ [<expr><op><atom>] ¦ [<atom><op><expr>] ¦ [<expr><op><expr>]
          op = + ¦ - ¦ * ¦ @ ¦ % ¦ == ¦ >
          atom = 2 ¦ <var> ¦ <var> ¦ _I_ ¦ -0.5 ¦ "7" ¦ TRUE ¦ 2147483647 ¦ *S
          """,
          "blizzard",
          """
          program = int x = 3; dec y = 0.5; <body> <body>
          body = WRITELN(<expr>); ¦ WRITE(<expr>, <expr>); <body> ¦ str s = <expr>;
          expr = <atom> ¦ <expr> <op> <atom> ¦ <atom> <op> (<expr>) ¦ (<expr>) <op> <expr>
          op = + ¦ - ¦ * ¦ /
          atom = 2 ¦ x ¦ y ¦ 0 ¦ -1.5 ¦ "a" ¦ 2147483647
          """);

  /** A source, and a dialect of its language. */
  public record Sample(String dialect, String text) {}

  private final Map<String, String[]> rows = new HashMap<>();

  public Programs(String language) {
    TABLES
        .get(language)
        .lines()
        .map(row -> row.split(" = ", 2))
        .forEach(row -> rows.put(row[0], row[1].split(" ¦ ")));
  }

  /** Whole programs, in every dialect. */
  public static Arbitrary<Sample> samples() {
    return net.jqwik.api.Combinators.combine(
            Arbitraries.of(Patois.dialectNames()), Arbitraries.longs().withoutEdgeCases())
        .as(
            (dialect, seed) ->
                new Sample(
                    dialect,
                    new Programs(TABLES.containsKey(dialect) ? dialect : dialect.split("-")[0])
                        .make("program", 5, new Random(seed))));
  }

  public String make(String row, int depth, Random random) {
    String[] choices = rows.get(row);
    String template = choices[depth <= 0 ? 0 : random.nextInt(choices.length)];
    return HOLE.matcher(template.replace('⏎', '\n'))
        .replaceAll(
            hole ->
                make(
                    hole.group(1),
                    hole.group(1).equals(row) || row.equals("body")
                        ? depth - 1
                        : Math.max(depth - 1, depth <= 0 ? 0 : 1),
                    random));
  }
}
