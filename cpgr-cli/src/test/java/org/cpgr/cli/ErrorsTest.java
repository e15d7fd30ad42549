package org.cpgr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.cpgr.cli.output.ProgressBar;
import org.cpgr.cli.output.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          info missing.mtx                     = ``   = missing.mtx: no such file
          info .                               = ``   = directory
          info -                               = ``   = standard input: the file is empty
          apsp -   = %%MatrixMarket matrix coordinate pattern general/2 2 2/1 2 = cut short
          match -  = %%MatrixMarket matrix coordinate pattern general/2 2 1/1 x = line 3
          path - a z                           = a b  = no vertex is named 'z'
          path bipartite:2:1 1 2               = ``   = 'left:1'
          match -                  = graph { a -- b -- c -- a } = odd cycle of 3 vertices
          apsp - = <!DOCTYPE gexf [<!ENTITY x SYSTEM "other.txt">]><gexf>&x;<gexf> = entities
          apsp gnp:2000000:0.5                 = ``   = (java -Xmx
          apsp gnp:3:1 -o nowhere/d.csv        = ``   = directory does not exist
          """)
  void badInputExitsWithOne(String line, String input, String cause) {
    Run.withInput(input.replace('/', '\n'), (Object[]) line.split(" ", -1)).assertRefused(1, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          --quiet                               = --quiet
          mtach gnp:3:1                         = did you mean
          apsp                                  = FILE
          apsp gnp:3:1 --delta 1.5              = between 0 and 1
          apsp gnp:3:1 --delta NaN              = between 0 and 1
          apsp gnp:3:1 --method fast            = --method
          apsp gnp:3:1 --threads 0              = at least 1
          apsp gnp:3:1 --directed --undirected  = give one of
          apsp gnp:3:1 --format docx            = use one of
          apsp gnp:3:1 -o d.xlsx                = .npy
          apsp gnp:3:2                          = probability
          apsp gnp:3                            = gnp:N:P
          apsp gnp:x:1                          = vertex count
          generate ring:3 -o g.mtx              = gnp:N:P
          centrality gnp:3:1                    = --measure
          expand gnp:3:1                        = --output
          match a.csv --right-groups b.csv      = needs --groups
          match gnp:3:1 -o a.csv --shortfall a.csv = name a new file
          """)
  void badUsageExitsWithTwo(String line, String cause) {
    Run.of((Object[]) line.split(" ", -1)).assertRefused(2, cause);
  }

  @Test
  void aFailedJobLeavesOldFilesAlone() throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), "a,b");
    Run.of("match", old, "-o", old).assertRefused(2, "is an input");
    Run.of("match", "gnp:3:1", "-o", old).assertRefused(1, "odd cycle");
    assertThat(old).hasContent("a,b");
  }

  private static Run runWithFailingOutput(String reason) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), failing, err, () -> false);
    return new Run(Main.run(new String[] {"info", "gnp:3:1"}, terminal), "", err.toString(UTF_8));
  }

  @Test
  void aClosedPipeIsNoErrorButAFullDiskIs() {
    assertThat(runWithFailingOutput("Broken pipe")).isEqualTo(new Run(0, "", ""));
    runWithFailingOutput("No space left on device").assertRefused(1, "No space left");
  }

  @Test
  void progressShowsOnlyForLongWorkOnATerminal() {
    for (boolean terminal : new boolean[] {true, false}) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      AtomicLong clock = new AtomicLong();
      ProgressBar bar =
          new ProgressBar(new PrintStream(err, true, UTF_8), () -> terminal, clock::get);
      bar.onProgress("early", 1, 4);
      clock.set(2_000_000_000);
      bar.onProgress("searching", 1, 2);
      bar.clear();
      assertThat(err.toString(UTF_8)).matches(terminal ? "\\[#+-+] 50% searching\r +\r" : "");
    }
  }
}
