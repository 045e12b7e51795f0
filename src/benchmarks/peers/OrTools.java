import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * Times OR-Tools' MinCostFlow on a file that FlowFile wrote. Prints the milliseconds of one
 * solve() alone and the optimum, or "refused" if the costs are too large for it.
 */
public final class OrTools {
  public static void main(String[] arguments) throws IOException {
    Loader.loadNativeLibraries();
    LongBuffer in;
    try (FileChannel file = FileChannel.open(Path.of(arguments[0]))) {
      in =
          file.map(FileChannel.MapMode.READ_ONLY, 0, file.size())
              .order(ByteOrder.LITTLE_ENDIAN)
              .asLongBuffer();
    }
    MinCostFlow flow = new MinCostFlow();
    long supply = 0;
    for (int node = 0, nodes = (int) in.get(); node < nodes; node++) {
      long balance = in.get();
      flow.setNodeSupply(node, balance);
      supply += Math.max(0, balance);
    }
    for (int tail = (int) in.get(); tail >= 0; tail = (int) in.get()) {
      int head = (int) in.get();
      long cost = in.get();
      flow.addArcWithCapacityAndUnitCost(tail, head, Math.min(supply, in.get()), cost);
    }
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    MinCostFlow.Status status = flow.solve();
    double milliseconds =
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    if (status == MinCostFlow.Status.BAD_COST_RANGE) {
      System.out.println("refused");
      return;
    } else if (status != MinCostFlow.Status.OPTIMAL) {
      throw new IllegalStateException("OR-Tools ended with " + status);
    }
    BigInteger optimum = BigInteger.ZERO;
    for (int arc = 0; arc < flow.getNumArcs(); arc++) {
      long amount = flow.getFlow(arc);
      if (amount > 0) {
        optimum =
            optimum.add(
                BigInteger.valueOf(amount).multiply(BigInteger.valueOf(flow.getUnitCost(arc))));
      }
    }
    System.out.println(milliseconds + " " + optimum);
  }
}
