package io.ergon.bench;

import io.ergon.model.Game;
import io.ergon.model.generate.Family;
import io.ergon.model.generate.Generator;
import io.ergon.model.io.Format;
import io.ergon.model.io.Games;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Reading and writing in memory, at two sizes. With {@code -prof gc} it shows memory too. */
@SuppressWarnings("NullAway.Init")
public class FormatBenchmark extends Kernel {
  @Param({"EG", "PG", "NODE_WEIGHTS", "DOT", "JSON", "CSV", "GRAPHML"})
  public Format format;

  @Param({"100000", "1000000"})
  public int edges;

  private Game game;
  private byte[] file;

  @Setup
  public void prepare() throws IOException {
    game = Generator.of(Family.SPARSE, edges / 2).generate();
    if (!format.holdsEdgeWeights()) {
      StringBuilder rows = new StringBuilder(format == Format.PG ? "parity;" : "node-weights;");
      for (int u = 0; u < game.nodeCount(); u++) {
        rows.append(
            u
                + " "
                + game.weight(u, 0).abs()
                + " "
                + u % 2
                + " "
                + game.target(u, 0)
                + ","
                + game.target(u, 1)
                + ";");
      }
      game = Games.parse(rows.toString());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Games.write(game, format, out);
    file = out.toByteArray();
  }

  @Benchmark
  public Game read(Volume volume) throws IOException {
    count(volume);
    return Games.reader().read(new ByteArrayInputStream(file), "memory");
  }

  @Benchmark
  public void write(Volume volume) throws IOException {
    count(volume);
    Games.write(game, format, OutputStream.nullOutputStream());
  }

  private void count(Volume volume) {
    volume.edges += edges;
    volume.bytes += file.length;
  }
}
