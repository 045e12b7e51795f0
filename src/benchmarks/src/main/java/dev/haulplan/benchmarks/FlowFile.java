package dev.haulplan.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the peers read, in little-endian 64-bit numbers: the count of nodes and their balances, then
 * each arc's tail, head, cost and capacity, then -1.
 */
final class FlowFile implements AutoCloseable {
  private final DataOutputStream out;

  FlowFile(Path path) throws IOException {
    out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path), 1 << 16));
  }

  void nodes(long[] balances) throws IOException {
    put(balances.length);
    for (long balance : balances) {
      put(balance);
    }
  }

  void arc(int tail, int head, BigDecimal cost, @Nullable BigDecimal capacity) throws IOException {
    put(tail);
    put(head);
    put(cost.longValueExact());
    put(capacity == null ? Long.MAX_VALUE : capacity.longValueExact());
  }

  @Override
  public void close() throws IOException {
    put(-1);
    out.close();
  }

  private void put(long value) throws IOException {
    out.writeLong(Long.reverseBytes(value));
  }
}
