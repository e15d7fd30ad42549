package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes the flags that the messages on a table offer, and runs each on that table. */
class RemediesTest {
  private static final String VALUE = "(?:'[^']*'|[^\\s,;']+)";
  private static final Pattern FLAG =
      Pattern.compile(
          "--(?:(source|target|weight|format|split) "
              + "(?!and\\b|pick|names)("
              + VALUE
              + ")|(?:no-)?header|weighted|(?:un)?directed|bipartite|drop-zeros|repeats (?:max|sum)"
              + "|no-margins|no-directions)");

  /** Flags that follow one another make one offer. */
  private static final Pattern OFFER = Pattern.compile(FLAG + "(?: " + FLAG + ")*");

  private static Run run(String table, String command, List<String> flags) {
    List<String> args = new ArrayList<>(List.of(command.split(" ")));
    args.add(1, "-");
    args.addAll(flags);
    args.add("--json");
    return Run.withInput(table.replace('\\', '\n'), args.toArray());
  }

  private static List<String> arguments(String offer) {
    return Pattern.compile("'([^']*)'|\\S+")
        .matcher(offer)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          employee,department,manager\\ann,hr,bob\\bob,it,ann        = info
          employee,department,manager,km\\ann,hr,bob,1\\bob,it,ann,2 = info --weighted
          person,nurse,doctor,cook\\a,3,4,5\\b,1,2,3                 = info
          volunteer,Start date\\ann,2020-01-01\\bob,2020-01-02       = match
          from,to,km,Travel Time\\a,b,1,2                            = info --weighted
          from,to,km,cost\\a,b,1,2                                   = info
          from,to,cost,reverse_cost,km\\a,b,1,-1,2\\b,c,1,3,2        = info --weighted
          from,to,oneway\\a,b,T\\b,c,F                               = info
          source,target\\a,b\\b,c,d                                  = info
          a,b\\c,d,e,f                                               = info
          a,b\\c,\\d,e                                               = info
          member,group\\p,x,y\\q,y                                   = apsp --groups
          member,club\\p,"x, y"\\q,"z, y"                            = apsp --groups
          member,groups\\p,"x, y"\\q,x\\r,x                          = apsp --groups
          club,person\\x,p\\x,q                                      = apsp --groups
          entry_id,person,club\\a1,p,x\\b2,q,x\\c3,q,y                  = apsp --groups
          userId,movieId,rating\\1,1,4\\1,3,0\\2,1,5                 = info
          ant,bee\\cat,dog\\dog,eel                                  = info
          4 4\\1 2\\2 3\\3 4\\4 1                                    = info
          Name,Choice 1,Choice 2\\p,3,5\\q,5,1                       = match
          Name,x,y,z\\p,1,2,3\\q,3,2,1                               = match
          Name,x,y,z\\p,1,2,3\\q,3,2,0                               = match --weighted
          Name,Bees,Maps,Kites\\p,1,2,3\\q,,2,1\\Capacity,1,2,1      = match
          ,a,b,c\\a,,5,20\\b,,,6\\c,,,                               = apsp
          ,a,b,c\\a,0,5,20\\b,0,0,6\\c,0,0,0                         = apsp --weighted
          from,to,oneway\\a,b,no\\b,c,yes                            = info
          from,to,cost,reverse_cost\\a,b,1,2                         = info
          Name,Doors,Wheels,Seats\\p,4,1,3.5\\q,2,9,5                = match
          Mill: east,a\\Dock: west,b                                 = info
          a,x,1\\a,x,5\\b,y,2                                        = match --weighted --maximize
          a,b,1\\a,b,5\\a,c,2                                        = centrality --measure pagerank --weighted
          """)
  void everyOfferWorksAndChangesTheReading(String table, String command) {
    Run first = run(table, command, List.of());
    List<List<String>> offers =
        OFFER
            .matcher(first.err())
            .results()
            .map(offer -> arguments(offer.group()))
            .filter(flags -> !List.of(command.split(" ")).containsAll(flags))
            .toList();
    assertThat(offers).as(first.err()).isNotEmpty();
    for (List<String> flags : offers) {
      Run again = run(table, command, flags);
      assertThat(again.exit()).as("%s after %s: %s", flags, first.err(), again.err()).isZero();
      assertThat(withoutTimes(again)).as(flags.toString()).isNotEqualTo(withoutTimes(first));
    }
  }

  private static String withoutTimes(Run run) {
    return run.out().replaceAll("(?s)\"millis\".*", "");
  }

  @Test
  void theNoteOnRepeatsNamesTheRuleThatSuitsTheQuestion() {
    String table = "a,x,1\\a,x,5\\b,y,2";
    assertThat(run(table, "match --weighted --maximize", List.of()).err())
        .contains("--repeats max");
    assertThat(run(table, "centrality --measure pagerank --weighted", List.of()).err())
        .contains("--repeats sum");
    assertThat(run(table, "match --weighted", List.of()).err()).doesNotContain("--repeats max");
    assertThat(run(table, "match --weighted --maximize --repeats min", List.of()).err())
        .doesNotContain("--repeats");
  }
}
