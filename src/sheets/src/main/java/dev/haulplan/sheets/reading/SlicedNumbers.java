package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Slice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one input for some places or lanes. That of a product or a period counts before
 * that of all.
 */
final class SlicedNumbers {

  private final Map<Slice, List<@Nullable BigDecimal>> bySlice = new LinkedHashMap<>();

  @Nullable BigDecimal get(int index, Slice slice) {
    BigDecimal value = own(index, slice);
    if (value == null && !slice.equals(Slice.ALL)) {
      value = own(index, new Slice(slice.product(), Slice.ANY));
      value = value != null ? value : own(index, new Slice(Slice.ANY, slice.period()));
      value = value != null ? value : own(index, Slice.ALL);
    }
    return value;
  }

  /** Returns the number that was put for this very slice. */
  @Nullable BigDecimal own(int index, Slice slice) {
    List<@Nullable BigDecimal> values = bySlice.get(slice);
    return values == null || index >= values.size() ? null : values.get(index);
  }

  void put(int index, Slice slice, BigDecimal value) {
    List<@Nullable BigDecimal> values = bySlice.computeIfAbsent(slice, unused -> new ArrayList<>());
    while (values.size() <= index) {
      values.add(null);
    }
    values.set(index, value);
  }

  void add(int index, Slice slice, BigDecimal value) {
    put(index, slice, value.add(Objects.requireNonNullElse(own(index, slice), BigDecimal.ZERO)));
  }

  Set<Slice> slices() {
    return bySlice.keySet();
  }

  List<Slice> slicesAt(int index) {
    return slices().stream().filter(slice -> own(index, slice) != null).toList();
  }

  Stream<BigDecimal> all() {
    return bySlice.values().stream().flatMap(List::stream).filter(Objects::nonNull);
  }
}
