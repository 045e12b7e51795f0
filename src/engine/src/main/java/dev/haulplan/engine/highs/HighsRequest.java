package dev.haulplan.engine.highs;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * A programme to minimise, in floating point and by rows. A missing bound is infinite.
 *
 * @param integer 1 or 0 for each column, or empty for a linear programme
 * @param start a first plan, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record HighsRequest(
    double constant,
    double[] cost,
    double[] lower,
    double[] upper,
    int[] integer,
    double[] rowLower,
    double[] rowUpper,
    int[] rowStart,
    int[] termColumn,
    double[] coefficient,
    double[] start,
    Settings settings) {

  /** What is wanted besides the plan. */
  public enum Extra {
    NOTHING,
    RANGES,
    /** Prices that show why a linear programme has no plan. */
    DUAL_RAY,
    /**
     * The same by a slower and surer way: the duals of the least total that the rows are out by.
     */
    LEAST_VIOLATION
  }

  /**
   * How to solve.
   *
   * @param strict with tighter tolerances and no presolve, for when an answer has failed its check
   * @param interior by the interior-point method, and then on to a vertex
   */
  public record Settings(boolean strict, double gap, int mostNodes, Extra extra, boolean interior) {
    public static Settings of(boolean strict) {
      return new Settings(strict, 0, Integer.MAX_VALUE, Extra.NOTHING, false);
    }

    public Settings withGap(double fraction) {
      return new Settings(strict, fraction, mostNodes, extra, interior);
    }

    public Settings withMostNodes(int nodes) {
      return new Settings(strict, gap, nodes, extra, interior);
    }

    public Settings with(Extra wanted) {
      return new Settings(strict, gap, mostNodes, wanted, interior);
    }

    public Settings withInterior(boolean wanted) {
      return new Settings(strict, gap, mostNodes, extra, wanted);
    }
  }

  void write(DataOutputStream out) throws IOException {
    out.writeDouble(constant);
    HighsWire.write(out, cost, lower, upper);
    HighsWire.write(out, integer);
    HighsWire.write(out, rowLower, rowUpper);
    HighsWire.write(out, rowStart);
    HighsWire.write(out, termColumn);
    HighsWire.write(out, coefficient, start);
    out.writeBoolean(settings.strict);
    out.writeDouble(settings.gap);
    out.writeInt(settings.mostNodes);
    out.writeUTF(settings.extra.name());
    out.writeBoolean(settings.interior);
  }

  static HighsRequest read(DataInputStream in) throws IOException {
    return new HighsRequest(
        in.readDouble(),
        HighsWire.doubles(in),
        HighsWire.doubles(in),
        HighsWire.doubles(in),
        HighsWire.ints(in),
        HighsWire.doubles(in),
        HighsWire.doubles(in),
        HighsWire.ints(in),
        HighsWire.ints(in),
        HighsWire.doubles(in),
        HighsWire.doubles(in),
        new Settings(
            in.readBoolean(),
            in.readDouble(),
            in.readInt(),
            Extra.valueOf(in.readUTF()),
            in.readBoolean()));
  }
}
