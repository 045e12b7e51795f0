package dev.haulplan.sheets.render;

import dev.haulplan.sheets.model.Position;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.PlannedShipment;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Way;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws places where they are, on a grid of latitude and longitude, and routes as wide as what they
 * carry.
 */
final class FlowMap {
  private static final double MARGIN = 22;
  private static final double WIDEST = 9;
  private static final int MOST_ROUTES = 2000;
  private static final int MOST_IN_COLOUR = 120;
  private static final int MOST_LABELS = 60;

  private record Room(double left, double top, double right, double bottom) {
    boolean overlaps(Room other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  private final DrawnPlaces drawn;
  private final SupplyChain model;
  private final List<PlannedShipment> shipments;
  private final Words words;
  private final int width;
  private final List<Position> positions;
  private final double west;
  private final double north;
  private final double acrossScale;
  private final double downScale;
  private final double height;
  private final double inset;

  FlowMap(FeasiblePlan plan, List<PlannedShipment> shipments, Words words, int width) {
    drawn = new DrawnPlaces(plan);
    this.words = words;
    this.width = width;
    this.shipments =
        shipments.stream()
            .sorted(Comparator.comparing(PlannedShipment::quantity).reversed())
            .limit(MOST_ROUTES)
            .toList();
    model = plan.chain();
    positions = model.look().positions();
    west = westernEdge(positions);
    DoubleSummaryStatistics latitudes =
        positions.stream().mapToDouble(Position::latitude).summaryStatistics();
    north = latitudes.getMax();
    double squeeze = Math.max(0.2, Math.cos(Math.toRadians((north + latitudes.getMin()) / 2)));
    double across =
        Math.max(1e-4, positions.stream().mapToDouble(this::eastOfEdge).max().orElse(0) * squeeze);
    double down = Math.max(1e-4, north - latitudes.getMin());
    downScale = Math.min((width - 2 * MARGIN) / across, Math.min(width, 520) / down);
    acrossScale = downScale * squeeze;
    height = down * downScale + 2 * MARGIN;
    inset = (width - across * downScale) / 2;
  }

  /** Returns the height that it took. */
  double draw(List<PictureShape> shapes) {
    drawGrid(shapes);
    double most = shipments.get(0).quantity().doubleValue();
    for (int k = shipments.size() - 1; k >= 0; k--) {
      PlannedShipment sent = shipments.get(k);
      boolean small = k >= MOST_IN_COLOUR;
      double stroke = small ? 0.7 : Math.max(1, WIDEST * sent.quantity().doubleValue() / most);
      drawRoute(
          shapes,
          sent.way(),
          stroke,
          sent.atCapacity()
              ? PictureColors.FULL
              : small ? PictureColors.GROUPED : PictureColors.FLOW,
          false);
      if (sent.atCapacity() && !small) {
        drawRoute(shapes, sent.way(), 1, PictureColors.INK, true);
      }
    }
    drawPlaces(shapes);
    shapes.add(
        new PictureShape.Label(
            8, height + 12, words.say("picture.marks"), false, PictureColors.FAINT, false));
    return height + 12;
  }

  /**
   * A route that is shorter round the back of the globe leaves at one edge and returns at the
   * other.
   */
  private void drawRoute(
      List<PictureShape> shapes, Way way, double stroke, String color, boolean dashed) {
    double globe = 360 * acrossScale;
    double turn = globe * Math.rint((x(way.to()) - x(way.from())) / globe);
    DoubleStream.of(0, turn)
        .distinct()
        .forEach(
            shift ->
                shapes.add(
                    new PictureShape.Stroke(
                        x(way.from()) + shift,
                        y(way.from()),
                        x(way.to()) + shift - turn,
                        y(way.to()),
                        false,
                        stroke,
                        color,
                        0.6,
                        dashed)));
  }

  /** Short places are named first, then sources, then by size, as long as there is room. */
  private void drawPlaces(List<PictureShape> shapes) {
    List<Integer> places =
        IntStream.range(0, model.placeCount())
            .boxed()
            .sorted(
                Comparator.comparing((Integer place) -> !isShort(place))
                    .thenComparing(place -> !drawn.isSource(place))
                    .thenComparing(place -> -drawn.amount(place)))
            .limit(2 * MOST_ROUTES)
            .toList();
    double size = places.size() > 100 ? 4 : 8;
    for (int k = places.size() - 1; k >= 0; k--) {
      int place = places.get(k);
      double side = drawn.isSource(place) || isShort(place) ? size + 2 : size;
      shapes.add(
          new PictureShape.Box(
              x(place) - side / 2,
              y(place) - side / 2,
              side,
              side,
              isShort(place)
                  ? PictureColors.SHORT
                  : drawn.isSource(place) ? PictureColors.PLACE : PictureColors.FAINT,
              !drawn.isSource(place)));
    }
    List<Room> taken = new ArrayList<>();
    for (int place :
        places.subList(
            0,
            Math.min(places.size(), places.size() > MOST_LABELS ? MOST_LABELS / 2 : MOST_LABELS))) {
      String name = PictureShape.Label.within(model.name(place), width * 0.3);
      String text =
          isShort(place)
              ? name + ", " + words.say("picture.lacks", FlowDiagram.rounded(drawn.lacking(place)))
              : name;
      double length = PictureShape.Label.widthOf(text);
      Stream.of(0, -12, 12)
          .flatMap(
              lift ->
                  Stream.of(x(place) + size, x(place) - size - length)
                      .map(
                          left ->
                              new Room(
                                  left, y(place) + lift - 7, left + length, y(place) + lift + 7)))
          .filter(
              room ->
                  room.left >= 0 && room.right <= width && taken.stream().noneMatch(room::overlaps))
          .findFirst()
          .ifPresent(
              room -> {
                taken.add(room);
                boolean before = room.left < x(place);
                shapes.add(
                    new PictureShape.Label(
                        before ? room.right : room.left,
                        room.top + 7,
                        text,
                        before,
                        isShort(place) ? PictureColors.SHORT : PictureColors.INK,
                        drawn.isSource(place)));
              });
    }
  }

  private void drawGrid(List<PictureShape> shapes) {
    double step =
        DoubleStream.of(0.01, 0.05, 0.1, 0.5, 1, 2, 5, 10, 30)
            .filter(degrees -> degrees * acrossScale >= 40)
            .findFirst()
            .orElse(60);
    for (double x =
            (inset + (Math.ceil(west / step) * step - west) * acrossScale) % (step * acrossScale);
        x < width;
        x += step * acrossScale) {
      shapes.add(new PictureShape.Stroke(x, 0, x, height, false, 1, PictureColors.GRID, 1, false));
    }
    for (double y =
            (MARGIN + (north - Math.floor(north / step) * step) * downScale) % (step * downScale);
        y < height;
        y += step * downScale) {
      shapes.add(new PictureShape.Stroke(0, y, width, y, false, 1, PictureColors.GRID, 1, false));
    }
  }

  private boolean isShort(int place) {
    return drawn.lacking(place) > 0;
  }

  private double x(int place) {
    return inset + eastOfEdge(positions.get(place)) * acrossScale;
  }

  private double y(int place) {
    return MARGIN + (north - positions.get(place).latitude()) * downScale;
  }

  private double eastOfEdge(Position position) {
    return (position.longitude() - west + 360) % 360;
  }

  /** Cuts the globe in the widest stretch without a place, so that the date line splits nothing. */
  private static double westernEdge(List<Position> positions) {
    double[] sorted = positions.stream().mapToDouble(Position::longitude).sorted().toArray();
    IntToDoubleFunction gapBefore =
        k -> k == 0 ? sorted[0] + 360 - sorted[sorted.length - 1] : sorted[k] - sorted[k - 1];
    return sorted[
        IntStream.range(0, sorted.length)
            .boxed()
            .max(Comparator.comparingDouble(gapBefore::applyAsDouble))
            .orElseThrow()];
  }
}
